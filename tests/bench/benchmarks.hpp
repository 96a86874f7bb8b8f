#pragma once

#include "data/trajectories.hpp"

#include <benchmark/benchmark.h>

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace convoy::bench {

/// Registers a benchmark that is timed by the clock on the wall, as threads share its work. It also reports
/// the most memory that the process held meanwhile.
void add(const std::string& name, const std::function<void(benchmark::State&)>& body);

/// The sample of `convoy routes`.
Trajectories storms();

void add_file_benchmarks();
void add_render_benchmarks();
void add_geotopo_benchmarks();
void add_graph_benchmarks();
void add_scatter_benchmarks();
void add_route_benchmarks(const std::vector<std::filesystem::path>& files);

} // namespace convoy::bench
