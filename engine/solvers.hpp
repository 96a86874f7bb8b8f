#pragma once

// The part of Convoy's public API that needs no GL: reading, solving and sampling.

#include <convoy/core/error.hpp>
#include <convoy/io/read_floor_plan.hpp>
#include <convoy/io/read_graph.hpp>
#include <convoy/io/read_point_frames.hpp>
#include <convoy/io/read_trajectories.hpp>
#include <convoy/scene/sample.hpp>
#include <convoy/solve/solve.hpp>
