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
    std::vector<Index> room_nodes(site.regions.size(), no_index);
    std::map<std::pair<Index, Index>, Index> segment_nodes; // By region and segment.
    std::map<Index, int> parts;                             // Of each open region, so far.
    const auto add_node = [&](Node node) {
        network.nodes.push_back(std::move(node));
        return to_index(network.nodes.size() - 1);
    };
    const auto segment_node = [&](Index region, Index segment) {
        const bool named = region != no_index && !site.encloses[region];
        const auto [entry, is_new] = segment_nodes.try_emplace({named ? region : no_index, segment});
        if (is_new) {
            const std::string name = named ? fmt::format("{} part {}", names[region], ++parts[region])
                                           : fmt::format("outside {}", segment + 1);
            entry->second = add_node(
                {no_index, name, segments.centres()[segment], {}, named ? site.regions[region].name : ""});
        }
        return entry->second;
    };
    for (Index person = 0; person < walks.size(); ++person) {
        const Walk& walk = walks[person];
        const auto add_stay = [&](const Visit& visit, Index node) {
            if (Stay* last = network.stays.empty() ? nullptr : &network.stays.back();
                last && last->person == person && last->node == node && last->last == visit.first) {
                last->last = visit.last; // From a floor's outline to the outside, in one segment.
                last->leave = walk.times[visit.last];
                return;
            }
            network.nodes[node].stays.push_back(to_index(network.stays.size()));
            network.stays.push_back(
                {person, node, visit.first, visit.last, walk.times[visit.first], walk.times[visit.last]});
        };
        for (const Visit& visit : shown[person] ? std::span(walk.visits) : std::span<const Visit>()) {
            if (site.is_open(visit.region)) {
                for (const Visit& part : segments.split(walk, visit))
                    add_stay(part, segment_node(visit.region, part.region));
                continue;
            }
            if (room_nodes[visit.region] == no_index)
                room_nodes[visit.region] =
                    add_node({visit.region, names[visit.region], {}, {}, site.regions[visit.region].name});
            add_stay(visit, room_nodes[visit.region]);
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
    using Pair = std::pair<Index, Index>;
    std::map<Pair, Polyline> doors; // A pair with none has one edge all the same.
    for (const Portal& portal : find_portals(site, network.nodes))
        if (Polyline& own = doors[std::minmax(portal.nodes[0], portal.nodes[1])]; portal.door)
            own.push_back(*portal.door);
    std::map<std::pair<Pair, std::ptrdiff_t>, Index> edge_of;
    const auto edge_between = [&](Index a, Index b, Vec2 place) { // By the nearest door.
        const Polyline& own = doors[std::minmax(a, b)];
        const auto door =
            std::ranges::min_element(own, {}, [place](Vec2 other) { return length2(other - place); });
        const auto [entry, is_new] =
            edge_of.try_emplace({std::minmax(a, b), door - own.begin()}, to_index(network.edges.size()));
        if (is_new)
            network.edges.push_back({{a, b}, {}, place});
        return entry->second;
    };
    std::vector<Index> leaving = sequence(network.stays.size());
    std::erase_if(leaving, [&](Index i) {
        return i + 1 == network.stays.size() || network.stays[i + 1].person != network.stays[i].person ||
               network.stays[i + 1].first != network.stays[i].last;
    });
    std::ranges::stable_sort(leaving, {}, [&](Index i) { return network.stays[i].leave; });
    for (const Index i : leaving) {
        Stay& stay = network.stays[i];
        stay.edge = edge_between(stay.node, network.stays[i + 1].node, walks[stay.person].places[stay.last]);
        Edge& edge = network.edges[stay.edge];
        stay.lane = edge.traversals[edge.side_of(stay.node)]++;
        edge.portal += (walks[stay.person].places[stay.last] - edge.portal) /
                       static_cast<float>(edge.traversals[0] + edge.traversals[1]);
    }
    for (const auto& [pair, own] : doors)
        for (const Vec2 door : own.empty() ? Polyline{Vec2(0)} : own)
            edge_between(pair.first, pair.second, door);
}

} // namespace

Network build_network(const Site& site, std::span<const Walk> walks, const std::vector<bool>& shown,
                      float segment_size) {
    Network network;
    add_stays(network, site, walks, shown, Segments(site, walks, shown, segment_size));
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
