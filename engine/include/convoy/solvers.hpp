#pragma once

// The part of Convoy's public API that needs no GL: reading, solving and sampling.

#include "core/error.hpp"
#include "io/readers/read_floor_plan.hpp"
#include "io/readers/read_graph.hpp"
#include "io/readers/read_point_frames.hpp"
#include "io/readers/read_trajectories.hpp"
#include "scene/sample.hpp"
#include "solve/solve.hpp"
