#include "methods/geotopo/solver.hpp"

#include "core/text.hpp"

namespace convoy::geotopo {
namespace {

std::vector<GeoTopoView> views_of(const GeoTopoParams& params) {
    if (params.view == GeoTopoView::both)
        return {GeoTopoView::geo, GeoTopoView::topo};
    if (params.morph_from == MorphFrom::none)
        return {params.view};
    return {params.view, params.morph_from == MorphFrom::geo ? GeoTopoView::geo : GeoTopoView::topo};
}

bool same_forms(const Layout& a, const Layout& b) {
    return a.banded == b.banded &&
           std::ranges::equal(a.nodes, b.nodes, {}, &Placement::detailed, &Placement::detailed);
}

} // namespace

Solver::Solver(const Trajectories& data, const FloorPlan& plan) : data_(data), plan_(plan) {
    check(data);
}

Solution Solver::solve(GeoTopoParams params, const Look& look, Progress& progress) {
    constexpr float morph_seconds = 2.5F;
    stale_.update(parameters(params));
    if (params.view == GeoTopoView::both && params.morph_from != MorphFrom::none)
        throw UsageError("⟦morph-from⟧ needs one view to morph into, not ⟦view both⟧");
    const Cast cast = choose_cast(data_, params, Colors(look));
    const std::vector<Move> moves = parse_moves(params.moves);
    if (params.view == GeoTopoView::hybrid)
        check_focus(plan_, params.focus);
    findings_.shown = cast.shown;
    Solution solution;
    const auto timed = [&](const char* name, const auto& work) {
        return timed_step(name, progress, solution.steps, work);
    };

    stale_.refresh(index_step, [&] {
        findings_.site =
            timed("index", [&] { return std::make_shared<const Site>(survey(data_, plan_, params.bounds)); });
    });
    const Site& site = *findings_.site;
    stale_.refresh(visit_step, [&] {
        findings_.walks = timed("visits", [&] {
            return std::make_shared<const std::vector<Walk>>(
                split_into_visits(data_, site, params.min_stay, progress));
        });
    });
    stale_.refresh(network_step, [&] {
        findings_.network = timed("network", [&] {
            return std::make_shared<const Network>(
                build_network(site, *findings_.walks, cast.shown, static_cast<float>(params.segment)));
        });
    });
    const Network& network = *findings_.network;
    stale_.refresh(layout_step, [&] {
        layouts_ = timed("layout", [&] {
            std::vector<Layout> layouts;
            for (const GeoTopoView view : views_of(params))
                layouts.push_back(lay_out(site, network, choose_detail(site, network, view, params.focus),
                                          params.lanes, progress));
            return layouts;
        });
    });
    Composition composition = timed("scene", [&] {
        if (params.view == GeoTopoView::both)
            return compose(data_, findings_, cast, {layouts_[0], moved(layouts_[1], network, moves)}, nullptr,
                           0, params, look);
        return compose(data_, findings_, cast, {moved(layouts_[0], network, moves)},
                       layouts_.size() > 1 ? &layouts_[1] : nullptr, morph_seconds, params, look);
    });

    solution.scene = std::move(composition.scene);
    solution.details = {findings_, std::move(composition.panes), cast.colors};
    for (const std::string& name : split_list(params.focus))
        if (std::ranges::none_of(network.nodes, [&](const Node& node) {
                return folded_name(node.name).starts_with(folded_name(name));
            }))
            solution.warnings.push_back("⟦focus⟧: nobody visits " + in_quotes(name));
    return solution;
}

std::optional<SceneData> morph_between(const Trajectories& data, const Details& before, const Details& after,
                                       GeoTopoParams params, const Look& look) {
    constexpr float seconds = 0.9F;
    if (before.findings.network != after.findings.network || before.panes.size() != 1 ||
        after.panes.size() != 1 || same_forms(before.panes[0].layout, after.panes[0].layout))
        return std::nullopt;
    SceneData scene = compose(data, after.findings, choose_cast(data, params, Colors(look)),
                              {after.panes[0].layout}, &before.panes[0].layout, seconds, params, look)
                          .scene;
    scene.duration = seconds;
    return scene;
}

} // namespace convoy::geotopo
