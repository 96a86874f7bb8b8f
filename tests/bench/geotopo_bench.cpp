#include "benchmarks.hpp"

#include "core/random.hpp"
#include "methods/geotopo/solver.hpp"
#include "render/headless_context.hpp"
#include "render/renderer.hpp"
#include "synthetic/office.hpp"

#include <fmt/format.h>

namespace convoy::bench {
namespace {

/// 40 by 25 rooms, with no doors.
FloorPlan grid_of_rooms() {
    FloorPlan plan;
    for (int room = 0; room < 1000; ++room) {
        const DVec2 corner(room % 40, room / 40);
        Rings rings;
        rings.add(std::array{corner, corner + DVec2(1, 0), corner + 1.0, corner + DVec2(0, 1)});
        plan.regions.push_back({fmt::format("Room {}", room), {rings}});
    }
    return plan;
}

/// 1,000 people who each wander for 1,000 fixes, changing rooms about every fourth.
Trajectories wanderers() {
    Random random(1);
    Trajectories data;
    for (int person = 0; person < 1000; ++person) {
        std::vector<DVec2> fixes{{random.uniform(0, 40), random.uniform(0, 25)}};
        std::vector<double> times{random.uniform(0, 1000)};
        for (double heading = 0; fixes.size() < 1000; heading += random.normal() / 2) {
            fixes.push_back(glm::clamp(fixes.back() + 0.2 * DVec2(std::cos(heading), std::sin(heading)),
                                       DVec2(0.01), DVec2(39.99, 24.99)));
            times.push_back(times.back() + 1);
        }
        data.add(std::to_string(person), fixes);
        data.times.add(times);
    }
    return data;
}

} // namespace

void add_geotopo_benchmarks() {
    for (const auto& [name, view] : {std::pair{"hybrid", GeoTopoView::hybrid}, {"geo", GeoTopoView::geo}}) {
        add(fmt::format("geotopo/solve/1000000/{}", name), [view = view](benchmark::State& state) {
            const FloorPlan plan = grid_of_rooms();
            const Trajectories data = wanderers();
            GeoTopoParams params;
            params.view = view;
            Progress progress;
            for ([[maybe_unused]] auto iteration : state)
                benchmark::DoNotOptimize(geotopo::Solver(data, plan).solve(params, {}, progress));
        });
    }
    add("geotopo/drag/office", [](benchmark::State& state) { // With the upload.
        const SimulatedOffice office = simulate_office(1);
        const HeadlessContext context;
        Renderer renderer;
        geotopo::Solver solver(office.walks, office.plan);
        GeoTopoParams params;
        Progress progress;
        int step = 0;
        for ([[maybe_unused]] auto iteration : state) {
            params.moves = fmt::format("Main hall:0.0{}:0", ++step);
            renderer.upload(solver.solve(params, {}, progress).scene);
        }
    });
}

} // namespace convoy::bench
