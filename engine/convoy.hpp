#pragma once

// Convoy's public API; docs/api.md lists what is promised to stay.

#include <convoy/app/show.hpp>
#include <convoy/export/write.hpp>
#include <convoy/render/painter.hpp>
#include <convoy/solvers.hpp>
