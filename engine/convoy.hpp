#pragma once

// Convoy's public API; docs/api.md lists what is promised to stay.

#include <convoy/app/api.hpp>
#include <convoy/core/error.hpp>
#include <convoy/export/outputs.hpp>
#include <convoy/io/read_floor_plan.hpp>
#include <convoy/io/read_graph.hpp>
#include <convoy/io/read_point_frames.hpp>
#include <convoy/io/read_trajectories.hpp>
#include <convoy/scene/sample.hpp>
