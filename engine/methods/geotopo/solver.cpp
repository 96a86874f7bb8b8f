#include "methods/geotopo/solver.hpp"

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

Solution Solver::solve(GeoTopoParams params, Progress& progress, bool with_prelude, const Look& look) {
    check(parameters(params));
    if (params.view == GeoTopoView::both && params.morph_from != MorphFrom::none)
        throw UsageError("--morph-from needs one view to morph into, not --view both");
    stale_ = first_stale_step(parameters(params_), parameters(params), stale_);
    if (params.bounds != params_.bounds)
        findings_.site.reset();
    params_ = params;
    Solution solution;
    const auto step = [&](SolveStep own_step, const char* name, auto& result, const auto& work) {
        if (stale_ <= own_step)
            result = timed_step(name, progress, solution.steps, work);
        stale_ = std::max(stale_, own_step + 1);
    };

    if (!findings_.site) {
        stale_ = visit_step;
        findings_.site = timed_step("index", progress, solution.steps, [&] {
            return std::make_shared<const Site>(survey(data_, plan_, params.bounds));
        });
    }
    const Site& site = *findings_.site;
    step(visit_step, "visits", findings_.walks, [&] {
        return std::make_shared<const std::vector<Walk>>(
            split_into_visits(data_, site, params.min_stay, progress));
    });
    step(network_step, "network", findings_.network, [&] {
        shown_.reset();
        findings_.shown = listed_ids(data_.ids, params.without, data_.source, "--without");
        findings_.shown.flip();
        return std::make_shared<const Network>(
            build_network(site, *findings_.walks, findings_.shown, static_cast<float>(params.segment)));
    });
    const Network& network = *findings_.network;
    step(layout_step, "layout", layouts_, [&] {
        std::vector<Layout> layouts;
        for (const GeoTopoView view : views_of(params))
            layouts.push_back(lay_out(site, network,
                                      choose_detail(site, network, view, params.focus, plan_.source),
                                      params.lanes, progress));
        return layouts;
    });

    solution.composition = timed_step("scene", progress, solution.steps, [&] {
        constexpr float film_morph = 2.5F; // Seconds.
        constexpr float live_morph = 0.9F;
        const Layout main = moved(params.view == GeoTopoView::both ? layouts_[1] : layouts_[0], network,
                                  parse_moves(params.moves));
        if (params.view == GeoTopoView::both)
            return compose(data_, findings_, {layouts_[0], main}, nullptr, 0, params, look);
        if (with_prelude && shown_ && !same_forms(*shown_, main)) {
            solution.prelude = compose(data_, findings_, {main}, &*shown_, live_morph, params, look).scene;
            solution.prelude->duration = live_morph;
        }
        return compose(data_, findings_, {main}, layouts_.size() > 1 ? &layouts_[1] : nullptr, film_morph,
                       params, look);
    });
    const std::vector<Pane>& panes = solution.composition.panes;
    shown_ = panes.size() == 1 ? std::optional(panes[0].layout) : std::nullopt;
    solution.findings = findings_;
    return solution;
}

} // namespace convoy::geotopo
