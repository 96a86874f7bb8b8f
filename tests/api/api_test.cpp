// The library as another program sees it.

#include "support.hpp"

#include <convoy/convoy.hpp>

using namespace convoy;

namespace {

/// Unlike test::message_of(), exactly as the caller gets it.
template <class Work>
std::string raw_message_of(const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return "(nothing thrown)";
}

} // namespace

TEST_CASE("the library's messages name fields, not flags") {
    const test::Scratch scratch;
    const Trajectories ferry = test::tracks({{{0, 0}, {1, 1}}});
    CHECK_HOLDS(raw_message_of([&] { route_flow(ferry, {.alpha = -1}); }), "`alpha` takes 0 to 100");
    CHECK_HOLDS(raw_message_of([&] { route_flow(ferry, {.size_by = "--x ⟦y⟧"}); }),
                "no column \"--x ⟦y⟧\" for `size_by`");
    CHECK_HOLDS(raw_message_of([&] {
                    read_trajectories(scratch.write("a.csv", "x,y,time\n0,0,01/02/2024\n1,1,03/02/2024\n"));
                }),
                "`dates = day_first` or `dates = month_first`");
    ExportOptions film;
    film.fps = 0;
    CHECK_HOLDS(raw_message_of([&] { write(route_flow(ferry), scratch / "a.png", film); }), "`fps` takes");

    std::string notes;
    read_point_frames(scratch.write("b.csv", "id,x,y\na,0,0\nb,1,1\n"),
                      {.note = [&](const std::string& note) { notes += note; }});
    CHECK_HOLDS(notes, "`time` names a column");
}

TEST_CASE("a solver tells its steps and its warnings, and stops when asked") {
    const Graph graph = read_graph(test::project_file("assets/miserables.json"));
    test::Names steps;
    test::Names warnings;
    SolveOptions options;
    options.on_step = [&](const std::string& step) { steps.push_back(step); };
    options.on_warning = [&](const std::string& warning) { warnings.push_back(warning); };
    graph_transition(graph, {.flip = "group"}, {}, options);
    CHECK(steps == test::Names{"attributes", "layout", "scene"});
    CHECK(warnings == test::Names{"`flip`: \"group\" is not among the axes"});

    const std::stop_source stopper;
    options.stop = stopper.get_token();
    options.on_step = [&](const std::string&) { std::stop_source(stopper).request_stop(); };
    CHECK_THROWS_AS(graph_transition(graph, {}, {}, options), Cancelled);
}

TEST_CASE("a mistyped column or id is refused before any work") {
    const Trajectories storms = read_trajectories(test::project_file("assets/storms.csv"));
    const PointFrames countries = read_point_frames(test::project_file("assets/gapminder.csv"));
    const Graph graph = read_graph(test::project_file("assets/miserables.json"));
    const FloorPlan plan = read_floor_plan(test::project_file("assets/countries.geojson"));
    SolveOptions options;
    // The graph's first step resolves its names.
    options.on_step = [](const std::string& step) { CHECK(step == "attributes"); };
    const auto refuses = [&](auto params, const auto& solve) {
        for (std::string* field : {&params.color, &params.size_by, &params.label, &params.follow}) {
            *field = "wnid";
            CHECK_FAILS(solve(params), "\"wnid\"");
            field->clear();
        }
    };
    refuses(RouteFlowParams(), [&](const auto& params) { return route_flow(storms, params, {}, options); });
    refuses(RhombusParams(),
            [&](const auto& params) { return rhombus_model(countries, params, {}, options); });
    refuses(GraphParams(), [&](const auto& params) { return graph_transition(graph, params, {}, options); });
    refuses(GeoTopoParams(),
            [&](const auto& params) { return geo_topo_map(storms, plan, params, {}, options); });
    CHECK_FAILS(geo_topo_map(storms, plan, {.focus = "Atlantis"}, {}, options), "\"Atlantis\"");
    CHECK_FAILS(geo_topo_map(storms, plan, {.without = "Nobody"}, {}, options), "\"Nobody\"");
}

TEST_CASE("a scene that nothing has solved is empty") {
    CHECK(sample(Scene(), 0).empty());
}
