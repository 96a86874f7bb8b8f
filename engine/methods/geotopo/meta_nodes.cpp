#include "methods/geotopo/meta_nodes.hpp"

#include "core/text.hpp"
#include "data/attribute.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

#include <map>

namespace convoy::geotopo {
namespace {

/// For each place, the first that lies within `reach` and has no earlier one within reach itself.
std::vector<Index> leaders_within(std::span<const Vec2> places, float reach) {
    std::vector<Index> leaders;
    std::vector<Index> leader_of;
    for (Index i = 0; i < places.size(); ++i) {
        const auto away = [&](Index leader) { return length2(places[leader] - places[i]); };
        if (leaders.empty() || away(std::ranges::min(leaders, {}, away)) > reach * reach)
            leaders.push_back(i);
    }
    for (const Vec2 place : places)
        leader_of.push_back(
            std::ranges::min(leaders, {}, [&](Index leader) { return length2(places[leader] - place); }));
    return leader_of;
}

} // namespace

std::vector<std::string> chosen_merges(const FloorPlan& plan, const GeoTopoParams& params) {
    std::vector<std::string> merges =
        params.merge_by.empty()
            ? std::vector<std::string>(plan.regions.size())
            : find_attribute(plan.attributes, params.merge_by, plan.source, "⟦merge-by⟧").texts;
    const std::vector<std::string> names =
        params.merges.empty() ? std::vector<std::string>() : unique_names(plan.regions);
    for (const std::string& pair : split_list(params.merges)) {
        const auto named = std::ranges::find_if(
            names, [&](const std::string& name) { return pair.starts_with(name + '='); });
        if (named == names.end())
            throw Error(fmt::format("{}: ⟦merges⟧ takes REGION=NODE,..., and {} names no region", plan.source,
                                    in_quotes(pair)));
        merges[static_cast<std::size_t>(named - names.begin())] = pair.substr(named->size() + 1);
    }
    return merges;
}

std::size_t merge_neighbours(const Site& site, std::span<const Walk> walks, std::size_t most,
                             std::vector<std::string>& merges) {
    std::vector<std::size_t> visits(merges.size());
    for (const Walk& walk : walks)
        for (const Visit& visit : walk.visits)
            if (!site.is_open(visit.region) && merges[visit.region].empty())
                ++visits[visit.region];
    std::vector<Index> visited = sequence(merges.size());
    std::erase_if(visited, [&](Index region) { return visits[region] == 0; });
    if (visited.size() <= most)
        return 0;
    std::ranges::stable_sort(visited, std::greater(), [&](Index region) { return visits[region]; });
    Polyline centres;
    for (const Index region : visited)
        centres.push_back(extent_of(site.outlines[region]).centre());

    // From a reach at which few are left, down to the last at which not too many are.
    const auto count_of = [](std::span<const Index> leader_of) {
        return static_cast<std::size_t>(
            std::ranges::count_if(sequence(leader_of.size()), [&](Index i) { return leader_of[i] == i; }));
    };
    float reach = 2 * Box::around(centres).longer_side();
    std::vector<Index> leader_of(visited.size(), 0);
    for (int tries = 0; tries < 60; ++tries) {
        std::vector<Index> finer = leaders_within(centres, reach *= 0.85F);
        if (count_of(finer) > most)
            break;
        leader_of = std::move(finer);
    }
    const std::vector<std::string> names = unique_names(site.regions);
    const Ragged<Index> members = Ragged<Index>::buckets(leader_of, leader_of.size());
    for (std::size_t leader = 0; leader < members.size(); ++leader)
        for (const Index member : members[leader].size() > 1 ? members[leader] : std::span<const Index>())
            merges[visited[member]] =
                fmt::format("{} +{}", names[visited[leader]], members[leader].size() - 1);
    return visited.size();
}

Site with_meta_nodes(Site site, std::span<const std::string> merges, std::string_view expanded) {
    const std::vector<std::string> apart = split_list(expanded);
    std::map<std::string_view, Index> numbers;
    for (std::size_t region = 0; region < merges.size(); ++region) {
        if (merges[region].empty() || site.open[region] || std::ranges::count(apart, merges[region]) > 0)
            continue;
        const auto [entry, is_new] = numbers.try_emplace(merges[region], to_index(site.regions.size()));
        if (is_new) {
            site.regions.push_back({merges[region], {}});
            site.outlines.emplace_back();
            site.open.push_back(false);
        }
        site.drawn_as[region] = entry->second;
        std::ranges::copy(site.regions[region].polygons,
                          std::back_inserter(site.regions[entry->second].polygons));
        std::ranges::copy(site.outlines[region], std::back_inserter(site.outlines[entry->second]));
    }
    return site;
}

Layout collapsed(const Site& fine_site, const Network& fine, const Site& coarse_site, const Network& coarse,
                 const Layout& coarse_layout) {
    Layout layout = coarse_layout;
    layout.nodes.clear();
    layout.edge_shifts.assign(fine.edges.size(), 0);
    for (const Node& node : fine.nodes) {
        const auto member = std::ranges::find(fine_site.drawn_as, node.region);
        const Index region =
            member == fine_site.drawn_as.end()
                ? no_index
                : coarse_site.drawn_as[static_cast<std::size_t>(member - fine_site.drawn_as.begin())];
        const auto misfit = [&](const Node& other) {
            return std::pair(other.region != region, length2(other.anchor - node.anchor));
        };
        const auto counterpart = std::ranges::min_element(coarse.nodes, {}, misfit);
        Placement& place = layout.nodes.emplace_back(
            coarse_layout.nodes[static_cast<std::size_t>(counterpart - coarse.nodes.begin())]);
        place.centre += place.detailed ? node.anchor - counterpart->anchor : Vec2(0);
    }
    return layout;
}

} // namespace convoy::geotopo
