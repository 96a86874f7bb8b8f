#pragma once

// Convoy's public API; docs/api.md lists what is promised to stay.
#include <convoy/output.hpp>
#include <convoy/solvers.hpp>
