#include "methods/geotopo/network.hpp"

#include "methods/geotopo/portals.hpp"
#include "methods/geotopo/segments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace convoy::geotopo {
namespace {

void add_stays(Network& network, const Site& site, std::span<const Walk> walks,
               const std::vector<bool>& shown, const Segments& segments) {
    const std::vector<std::string> names = unique_names(site.regions);
    std::vector<Index> node_of(site.regions.size() + segments.centres().size(), no_index);
    for (Index person = 0; person < walks.size(); ++person) {
        const Walk& walk = walks[person];
        const auto add = [&](const Visit& visit, bool outside) {
            Index& node = node_of[visit.region + (outside ? site.regions.size() : 0)];
            if (node == no_index) {
                node = to_index(network.nodes.size());
                network.nodes.push_back(outside ? Node{no_index,
                                                       fmt::format("outside {}", visit.region + 1),
                                                       segments.centres()[visit.region],
                                                       {}}
                                                : Node{visit.region, names[visit.region], {}, {}});
            }
            network.nodes[node].stays.push_back(to_index(network.stays.size()));
            network.stays.push_back(
                {person, node, visit.first, visit.last, walk.times[visit.first], walk.times[visit.last]});
        };
        for (const Visit& visit : shown[person] ? std::span(walk.visits) : std::span<const Visit>()) {
            if (visit.region != no_index)
                add(visit, false);
            else
                for (const Visit& part : segments.split(walk, visit))
                    add(part, true);
        }
    }
}

/// The middle of a room; but of a region that is large beside the tracks, the middle of its visits.
Vec2 anchor_of(const Node& node, const Network& network, const Site& site, std::span<const Walk> walks) {
    if (const Box box = extent_of(site.outlines[node.region]); box.longer_side() < 0.4F)
        return box.centre();
    DVec2 sum(0);
    for (const Index i : node.stays) {
        const Stay& stay = network.stays[i];
        sum += DVec2(walks[stay.person].places[(stay.first + stay.last) / 2]);
    }
    return sum / static_cast<double>(node.stays.size());
}

void add_edges(Network& network, const Site& site, std::span<const Walk> walks) {
    std::map<std::pair<Index, Index>, Index> edge_of;
    const auto edge_between = [&](Index a, Index b) {
        const auto [entry, is_new] = edge_of.try_emplace(std::minmax(a, b), to_index(network.edges.size()));
        if (is_new)
            network.edges.push_back({{a, b}});
        return entry->second;
    };
    std::vector<Index> leaving = sequence(network.stays.size());
    std::erase_if(leaving, [&](Index i) {
        return i + 1 == network.stays.size() || network.stays[i + 1].person != network.stays[i].person;
    });
    std::ranges::stable_sort(leaving, {}, [&](Index i) { return network.stays[i].leave; });
    for (const Index i : leaving) {
        Stay& stay = network.stays[i];
        stay.edge = edge_between(stay.node, network.stays[i + 1].node);
        Edge& edge = network.edges[stay.edge];
        stay.lane = edge.traversals[edge.side_of(stay.node)]++;
        edge.portal += (walks[stay.person].places[stay.last] - edge.portal) /
                       static_cast<float>(edge.traversals[0] + edge.traversals[1]);
    }
    for (const auto& [a, b] : find_portals(site, network.nodes))
        edge_between(a, b);
}

} // namespace

std::vector<std::string> unique_names(const Regions& regions) {
    std::map<std::string_view, std::pair<int, int>> counts; // In all, and so far.
    for (const Region& region : regions)
        ++counts[region.name].first;
    std::vector<std::string> names;
    for (const Region& region : regions) {
        auto& [all, so_far] = counts[region.name];
        names.push_back(region.name.empty() ? fmt::format("region {}", names.size() + 1)
                        : all > 1           ? fmt::format("{} #{}", region.name, ++so_far)
                                            : region.name);
    }
    return names;
}

Network build_network(const Site& site, std::span<const Walk> walks, const std::vector<bool>& shown,
                      float segment_size) {
    Network network;
    add_stays(network, site, walks, shown, Segments(walks, shown, segment_size));
    for (Node& node : network.nodes) {
        std::ranges::stable_sort(node.stays, {}, [&](Index stay) { return network.stays[stay].enter; });
        for (Index ring = 0; ring < node.stays.size(); ++ring)
            network.stays[node.stays[ring]].ring = ring;
        if (node.region != no_index)
            node.anchor = anchor_of(node, network, site, walks);
    }
    add_edges(network, site, walks);
    return network;
}

} // namespace convoy::geotopo
