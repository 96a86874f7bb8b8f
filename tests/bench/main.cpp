// convoy_bench [Google Benchmark's flags] [FOLDER]: docs/performance.md has the method and the results.

#include "benchmarks.hpp"

#include <convoy/render/headless_context.hpp>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <iostream>

int main(int argc, char** argv) try {
    benchmark::Initialize(&argc, argv);
    std::vector<std::filesystem::path> files;
    for (int i = 1; i < argc; ++i)
        for (const auto& entry : std::filesystem::directory_iterator(argv[i]))
            files.push_back(entry.path());
    std::ranges::sort(files);
    {
        const convoy::HeadlessContext context;
        benchmark::AddCustomContext("renderer", convoy::gl_renderer_name());
    }
    convoy::bench::add_route_benchmarks(files);
    benchmark::RunSpecifiedBenchmarks();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
