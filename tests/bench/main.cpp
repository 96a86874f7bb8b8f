// convoy_bench [Google Benchmark's flags] [FOLDER]: docs/performance.md has the method and the results.

#include "benchmarks.hpp"

#include "render/headless_context.hpp"

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <iostream>

void convoy::bench::add(const std::string& name, const std::function<void(benchmark::State&)>& body) {
    const auto measured = [body](benchmark::State& state) {
        malloc_trim(0);
        std::ofstream("/proc/self/clear_refs") << 5; // Resets the peak.
        body(state);
        std::ifstream status("/proc/self/status");
        double kibibytes = 0;
        for (std::string word; status >> word;)
            if (word == "VmHWM:" && status >> kibibytes)
                state.counters["MiB"] = std::round(kibibytes / 1024);
    };
    benchmark::RegisterBenchmark(name.c_str(), measured)->Unit(benchmark::kMillisecond)->UseRealTime();
}

int main(int argc, char** argv) try {
    if (argc == 3 && std::string_view(argv[1]) == "--circle-pages") {
        convoy::bench::write_circle_pages(argv[2]);
        return 0;
    }
    benchmark::Initialize(&argc, argv);
    std::vector<std::filesystem::path> files;
    std::vector<std::filesystem::path> graphs;
    for (int i = 1; i < argc; ++i)
        for (const auto& entry : std::filesystem::directory_iterator(argv[i]))
            (entry.path().extension() == ".gexf" || entry.path().extension() == ".graphml" ? graphs : files)
                .push_back(entry.path());
    std::ranges::sort(files);
    {
        const convoy::HeadlessContext context;
        benchmark::AddCustomContext("renderer", convoy::gl_renderer_name());
    }
    convoy::bench::add_route_benchmarks(files);
    convoy::bench::add_scatter_benchmarks();
    convoy::bench::add_graph_benchmarks();
    convoy::bench::add_geotopo_benchmarks();
    convoy::bench::add_render_benchmarks(graphs);
    convoy::bench::add_file_benchmarks();
    benchmark::RunSpecifiedBenchmarks();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
