#include "methods/geotopo/arrangement.hpp"

#include "core/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace convoy::geotopo {

void check_focus(const FloorPlan& plan, std::span<const std::string> merges, const std::string& focus) {
    std::vector<std::string> known = unique_names(plan.regions);
    known.insert(known.end(), merges.begin(), merges.end());
    for (const Region& region : plan.regions)
        known.push_back(region.name);
    for (const std::string& name : split_list(focus))
        if (!name.starts_with("outside ") && std::ranges::none_of(known, [&](const std::string& own) {
                return name == own || name.starts_with(own + " #") || name.starts_with(own + " part ") ||
                       name.starts_with(own + " +");
            }))
            throw Error(fmt::format("{}: no region {} for ⟦focus⟧; names are like {}", plan.source,
                                    in_quotes(name), in_quotes(known.empty() ? "outside 1" : known[0])));
}

std::vector<bool> choose_detail(const Site& site, const Network& network, GeoTopoView view,
                                const std::string& focus) {
    const std::vector<Node>& nodes = network.nodes;
    std::vector<bool> detailed(nodes.size(), view == GeoTopoView::geo);
    if (view != GeoTopoView::hybrid)
        return detailed;
    const std::vector<std::string> names = split_list(focus);
    for (const std::string& name : names)
        for (std::size_t node = 0; node < nodes.size(); ++node)
            if (name == nodes[node].name || name == nodes[node].label)
                detailed[node] = true;

    // The busiest are where the most time is spent, which a hallway is not. Regions too small to show any
    // detail come last, after the segments.
    std::vector<std::tuple<int, double, std::size_t>> ranks;
    for (std::size_t node = 0; node < nodes.size() && names.empty(); ++node) {
        double spent = 0;
        for (const Index stay : nodes[node].stays)
            spent += network.stays[stay].leave - network.stays[stay].enter;
        const Index region = nodes[node].region;
        ranks.emplace_back(region == no_index                                        ? 1
                           : extent_of(site.outlines[region]).longer_side() >= 0.07F ? 0
                                                                                     : 2,
                           -spent, node);
    }
    std::ranges::sort(ranks);
    for (std::size_t rank = 0; rank < std::min<std::size_t>(ranks.size(), 2); ++rank)
        detailed[std::get<2>(ranks[rank])] = true;
    return detailed;
}

std::vector<Move> parse_moves(const std::string& text) {
    std::vector<Move> moves;
    for (const std::string& item : split_list(text)) {
        Move move{item, {}};
        for (const int axis : {1, 0}) {
            const std::size_t colon = move.name.rfind(':');
            const char* end = move.name.data() + move.name.size();
            const auto [stop, error] = std::from_chars(move.name.data() + (colon + 1), end, move.shift[axis]);
            if (colon == std::string::npos || error != std::errc() || stop != end ||
                !(std::abs(move.shift[axis]) <= 100))
                throw UsageError("⟦moves⟧ takes NAME:DX:DY,..., with shifts of up to 100 extents, not " +
                                 in_quotes(item));
            move.name.resize(colon);
        }
        moves.push_back(std::move(move));
    }
    return moves;
}

std::string moves_text(std::span<const Move> moves) {
    std::vector<std::string> items;
    for (const auto& [name, shift] : moves)
        items.push_back(fmt::format("{}:{:.4f}:{:.4f}", name, shift.x, shift.y));
    return join_list(items);
}

Layout moved(Layout layout, const Network& network, std::span<const Move> moves) {
    for (const auto& [name, shift] : moves)
        if (const auto node = std::ranges::find(network.nodes, name, &Node::name);
            node != network.nodes.end())
            layout.nodes[static_cast<std::size_t>(node - network.nodes.begin())].centre += shift;
    return layout;
}

Box extent_of(const Site& site, const Network& network, std::span<const Walk> walks, const Layout& layout) {
    constexpr float too_large = 1.5F; // Extents. A region or a plan larger than this may run off the picture.
    Box extent;
    const auto take_in = [&](const Box& box, Vec2 shift) {
        if (box != Box() && box.longer_side() <= too_large) {
            extent.add(box.min + shift);
            extent.add(box.max + shift);
        }
    };
    for (std::size_t i = 0; i < layout.nodes.size(); ++i) {
        const Placement& place = layout.nodes[i];
        const Node& node = network.nodes[i];
        if (!place.detailed) {
            take_in(Box{Vec2(0), Vec2(0)}.grown(std::min(place.rim, too_large / 2)), place.centre);
            continue;
        }
        for (const Index s : node.stays)
            for (Index fix = network.stays[s].first; fix <= network.stays[s].last; ++fix)
                extent.add(walks[network.stays[s].person].places[fix] + place.centre - node.anchor);
        if (const Box box = node.region == no_index ? Box() : extent_of(site.outlines[node.region]);
            box.longer_side() < 0.5F)
            take_in(box, place.centre - node.anchor);
    }
    if (std::ranges::all_of(layout.nodes, &Placement::detailed)) {
        Box plan;
        for (const Outline& outline : site.outlines)
            if (!outline.empty())
                for (const Vec2 corner : {extent_of(outline).min, extent_of(outline).max})
                    plan.add(corner);
        take_in(plan, Vec2(0));
    }
    return extent == Box() ? site.projection.extent() : extent;
}

} // namespace convoy::geotopo
