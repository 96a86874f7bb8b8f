#include "routeflow_support.hpp"

#include "core/random.hpp"
#include "methods/routeflow/grouping/group_edits.hpp"
#include "methods/routeflow/grouping/turn_order.hpp"
#include "scene/sample.hpp"

#include <fmt/format.h>

#include <set>

using namespace convoy;
using namespace convoy::routeflow;
using namespace convoy::test;

namespace {

/// Ten tracks each: to the right along the bottom and along the top, and down between them. The ids count
/// from 0.
Trajectories three_flows() {
    Tracks fixes;
    Attribute kind{"kind", {}, {}};
    Attribute weight{"weight", {}, {}};
    for (int i = 0; i < 30; ++i) {
        const double aside = 0.002 * (i % 10);
        fixes.push_back(i < 20 ? Fixes{{0, (i < 10 ? 0 : 0.9) + aside}, {1, (i < 10 ? 0 : 0.9) + aside}}
                               : Fixes{{0.5 + aside, 0.8}, {0.5 + aside, 0.1}});
        kind.texts.emplace_back(i == 0 ? "" : i % 2 == 0 ? "bus" : "a=b, c");
        weight.texts.push_back(std::to_string(i + 1));
        weight.numbers.push_back(i + 1);
    }
    Trajectories data = tracks(fixes);
    data.attributes = {kind, weight};
    return data;
}

Names listed(const Solution& solution) {
    Names names;
    for (const GroupSummary& group : solution.details.groups)
        names.push_back(fmt::format("{} ({})", group.name, group.objects));
    return names;
}

Names texts_of(const SceneData& scene, std::string_view layer_name) {
    Names texts;
    for (const Layer& layer : scene.layers)
        for (const Label& label : layer.name == layer_name ? layer.labels : std::vector<Label>())
            texts.push_back(label.text);
    return texts;
}

} // namespace

TEST_CASE("groups are named by where they head, and by where they lie if that is not enough") {
    Trajectories data = three_flows();
    const Solution solution = solve_routes(data);
    Names names = listed(solution);
    CHECK(std::ranges::equal(names,
                             std::span<const std::string>(texts_of(solution.scene, "legend")).subspan(1)));
    std::ranges::sort(names);
    CHECK(names == Names{"Down (10)", "Right at the bottom (10)", "Right at the top (10)"});
    data.geographic = true;
    const SceneData scene = solve_routes(data).scene;
    CHECK(scene.chapters[scene.objects[0].group].name == "East in the south");
    CHECK(scene.chapters[scene.objects[29].group].name == "South");
    CHECK(listed(solve_routes(tracks({{{0, 0}, {1, 0}, {1, 1}, {0, 0}}}))) == Names{"Round trips (1)"});
}

TEST_CASE("users set the groups by count or by a column, with every method") {
    for (const RouteMethod method : {RouteMethod::routeflow, RouteMethod::grouped, RouteMethod::follow}) {
        RouteFlowParams params;
        params.method = method;
        for (const int count : {1, 2, 7}) {
            params.groups = count;
            CHECK(std::ssize(solve_routes(three_flows(), params).details.groups) == count);
        }
        CHECK(solve_routes(tracks(Tracks(9, {{0, 0}, {1, 0}})), params).details.groups.size() == 1);
        params.groups = 3;
        params.group_by = "weight";
        CHECK(listed(solve_routes(three_flows(), params)) ==
              Names{"1 to 10 (10)", "11 to 20 (10)", "21 to 30 (10)"});
        params.group_by = "kind";
        CHECK(listed(solve_routes(three_flows(), params)) ==
              Names{"a=b, c (15)", "bus (14)", "No value (1)"});
        params.group_by = "mood";
        CHECK_FAILS(solve_routes(three_flows(), params), "no column \"mood\" for --group-by");
    }
}

TEST_CASE("objects move to another group or a new one, and groups can be renamed") {
    RouteFlowParams params;
    params.group_by = "kind";
    params.regroup = with_pairs("0=bus, 1=bus", Names{"1", "3"}, "Late");
    params.regroup = with_pairs(params.regroup, Names{"2"}, "a=b, c");
    params.group_names = with_pairs("tram=Trams", Names{"a=b, c"}, "Odd");
    const Solution solution = solve_routes(three_flows(), params);
    CHECK(listed(solution) == Names{"Odd (14)", "bus (14)", "Late (2)"});
    CHECK(solution.scene.objects[3].group == 2);
    CHECK(sample_objects(solution.scene, solution.scene.chapters[0].end)[3] == DVec2(0, 0.002 * 3));
    CHECK_HOLDS(solution.warnings.at(0), "no group is called \"tram\"");
    params.regroup = "99=bus";
    CHECK_FAILS(solve_routes(three_flows(), params), "nothing is called \"99\", as --regroup asks");
    params.regroup = "1";
    CHECK_FAILS(solve_routes(three_flows(), params), "--regroup takes ID=GROUP");
}

TEST_CASE("a fifth of a pixel of noise leaves nearly all storms in their turns") {
    const Trajectories data = storms();
    const SceneData before = solve_routes(data).scene;
    std::vector<int> regrouped;
    for (std::uint32_t seed = 0; seed < 5; ++seed) {
        Random random(seed);
        Trajectories noisy = data;
        for (std::size_t i = 0; i < data.size(); ++i)
            for (DVec2& fix : noisy.fixes[i])
                fix += DVec2{random.normal(), random.normal()} * 0.02; // The extent is 103 degrees.
        SolverParams params;
        params.draft = true;
        const SceneData after = solve_routes(noisy, params).scene;
        regrouped.push_back(0);
        for (std::size_t i = 0; i < data.size(); ++i)
            regrouped.back() += after.objects[i].group != before.objects[i].group ? 1 : 0;
    }
    std::ranges::sort(regrouped);
    CHECK(regrouped[2] <= 511 / 20);
}

TEST_CASE("a group that would wait in another's way goes before it, and one that would end there after it") {
    const auto order = [](const Tracks& fixes) {
        const Ragged<Index> each_alone = Ragged<Index>::buckets(sequence(fixes.size()), fixes.size());
        const Ragged<Index> ordered = in_turn_order(prepare(tracks(fixes), {}), each_alone);
        return std::vector(ordered.values().begin(), ordered.values().end());
    };
    const Fixes across{{0, 0.5}, {1, 0.5}};
    const Fixes waits_on_it{{0.7, 0.5}, {0.7, 1}};
    const Fixes ends_on_it{{0.3, 0}, {0.3, 0.5}};
    CHECK(order({ends_on_it, across, waits_on_it}) == std::vector<Index>{2, 1, 0});
    CHECK(order({{{0.2, 0}, {1, 0}}, across}) == std::vector<Index>{1, 0}); // From left to right.
}

TEST_CASE("a few tracks get a colour and a name each") {
    const auto scene_of = [](std::size_t count) {
        Tracks fixes;
        for (std::size_t i = 0; i < count; ++i)
            fixes.push_back({{0, 0.01 * static_cast<double>(i)}, {1, 0}});
        return solve_routes(tracks(fixes)).scene;
    };
    const SceneData scene = scene_of(3);
    CHECK(texts_of(scene, "legend") == Names{"3 tracks", "0", "1", "2"});
    const Names labels = texts_of(scene, "labels"); // One that changes sides is there twice.
    CHECK(std::set(labels.begin(), labels.end()) == std::set<std::string>{"0", "1", "2"});
    std::set<float> reds;
    for (const Layer& layer : scene.layers)
        for (const Mark& dot : layer.pickable ? layer.circles : std::vector<Mark>())
            if (const Color color = sample_style(scene, dot.style, scene.duration / 2).color; color.a > 0)
                reds.insert(color.r);
    CHECK(reds.size() == 3);
    CHECK(texts_of(scene_of(13), "legend") == Names{"13 tracks"});
}

TEST_CASE("routes are as wide as their traffic, and all show at the end and in a draft") {
    Tracks fixes(30, {{0, 0}, {1, 0}});
    fixes.insert(fixes.end(), 10, {{1, 0.5}, {0, 0.5}});
    SolverParams params;
    for (const bool draft : {false, true}) {
        params.draft = draft;
        const SceneData scene = solve_routes(tracks(fixes), params).scene;
        std::array<StyleKey, 2> widest{};
        for (const Stroke& stroke : std::ranges::find(scene.layers, "routes", &Layer::name)->strokes) {
            const StyleKey style = sample_style(scene, stroke.style, scene.duration);
            StyleKey& own = widest.at(scene.points[stroke.points.first].base.y > 0.25F ? 1 : 0);
            own = style.size > own.size ? style : own;
            CHECK(style.color.a == 1);
            CHECK((sample_style(scene, stroke.style, 0).color == style.color) == draft);
        }
        CHECK(widest[0].size == doctest::Approx(3 * widest[1].size));
    }
}
