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
/// Copies of the storms, each moved by about 1% of the extent and each fix by a further 0.2%.
Trajectories jittered_storms(std::size_t count);
/// Nodes in 20 communities; one edge in `one_between_in` may go between them. It has no attributes and no
/// positions, so everything must be derived.
Graph communities(std::size_t nodes, int edges_a_node, std::size_t one_between_in);

/// The scenes of draw/circles as web pages, which page_bench.js times.
void write_circle_pages(const std::filesystem::path& folder);

void add_file_benchmarks();
void add_render_benchmarks(const std::vector<std::filesystem::path>& graphs);
void add_geotopo_benchmarks();
void add_graph_benchmarks();
void add_scatter_benchmarks();
void add_route_benchmarks(const std::vector<std::filesystem::path>& files);

} // namespace convoy::bench
