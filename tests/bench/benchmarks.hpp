#pragma once

#include <benchmark/benchmark.h>

#include <filesystem>
#include <string>
#include <vector>

namespace convoy::bench {

/// Registers a benchmark that is timed by the clock on the wall, as threads share its work.
template <class Body>
void add(const std::string& name, Body body) {
    benchmark::RegisterBenchmark(name.c_str(), std::move(body))->Unit(benchmark::kMillisecond)->UseRealTime();
}

void add_route_benchmarks(const std::vector<std::filesystem::path>& files);

} // namespace convoy::bench
