#pragma once

// Convoy's public API; docs/api.md lists what is promised to stay.

#include "api/output/show.hpp"
#include "export/write.hpp"
#include "render/painter.hpp"
#include <convoy/solvers.hpp>
