#pragma once

// The part of Convoy's public API that needs no GL: reading, solving and sampling.
#include <convoy/read.hpp>
#include <convoy/solve.hpp>
