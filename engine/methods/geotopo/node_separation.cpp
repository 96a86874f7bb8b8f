#include "methods/geotopo/node_separation.hpp"

#include "core/close_pairs.hpp"

#include <algorithm>

namespace convoy::geotopo {
namespace {

class Spacer {
public:
    Spacer(Layout& layout, const Site& site, const Network& network)
        : layout_(layout), site_(site), network_(network) {
        for (Index node = 0; node < layout.nodes.size(); ++node) {
            if (!layout.nodes[node].detailed)
                movable_.push_back(node);
            else if (network.nodes[node].region != no_index)
                obstacles_.emplace_back(node, extent_of(site.outlines[network.nodes[node].region]));
        }
        margin_ = layout.banded ? 13 * layout.gap : 0.008F + 2 * layout.gap;
    }

    [[nodiscard]] std::size_t movable() const { return movable_.size(); }

    void pull_home(float share) {
        for (const Index node : movable_)
            at(node).centre += (network_.nodes[node].anchor - at(node).centre) * share;
    }

    void part_nodes() {
        Polyline centres;
        float widest = 0;
        for (const Index node : movable_) {
            centres.push_back(at(node).centre);
            widest = std::max(widest, at(node).rim);
        }
        for_close_pairs(centres, 2 * widest + margin_, [&](Index i, Index j) {
            Placement& a = at(movable_[i]);
            Placement& b = at(movable_[j]);
            const float overlap = std::max(a.rim + b.rim + margin_ - glm::distance(a.centre, b.centre), 0.0F);
            const Vec2 push = direction(a.centre - b.centre, bearing(i)) * overlap / (a.rim + b.rim);
            a.centre += push * b.rim;
            b.centre -= push * a.rim;
        });
    }

    void clear_regions() {
        for (const auto& [region_node, box] : obstacles_) {
            for (const Index node : movable_) {
                Placement& own = at(node);
                const float clearance = own.rim + 1.5F * margin_;
                if (!box.grown(clearance).overlaps({own.centre, own.centre}))
                    continue;
                const auto [border, inside] =
                    nearest_border(site_.outlines[network_.nodes[region_node].region], own.centre);
                if (inside || glm::distance(border, own.centre) < clearance)
                    own.centre = border + direction(inside ? border - own.centre : own.centre - border,
                                                    bearing(node)) *
                                              clearance;
            }
        }
    }

    void clear_lanes(float strength) {
        for (std::size_t e = 0; e < network_.edges.size(); ++e) {
            const Edge& edge = network_.edges[e];
            if (edge.traversals[0] + edge.traversals[1] == 0)
                continue;
            const float half_width =
                std::abs(layout_.edge_shifts[e]) +
                layout_.gap * (static_cast<float>(std::max(edge.traversals[0], edge.traversals[1])) + 1.5F);
            const auto end = [&](std::size_t side) {
                return at(edge.nodes[side]).detailed ? edge.portal : at(edge.nodes[side]).centre;
            };
            for (const Index node : movable_) {
                const float share = nearest_on_segment(at(node).centre, end(0), end(1));
                const Vec2 away = at(node).centre - glm::mix(end(0), end(1), share);
                const float overlap = at(node).rim + half_width - glm::length(away);
                if (overlap <= 0 || node == edge.nodes[0] || node == edge.nodes[1])
                    continue;
                const Vec2 push =
                    direction(away, direction(perpendicular(end(1) - end(0)))) * overlap * strength;
                at(node).centre += push;
                for (const std::size_t side : {0U, 1U})
                    if (Placement& own = at(edge.nodes[side]); !own.detailed)
                        own.centre -= push * (side == 0 ? 1 - share : share) * 0.7F;
            }
        }
    }

private:
    Placement& at(Index node) { return layout_.nodes[node]; }
    /// Some direction, for things that are in the very same place.
    static Vec2 bearing(Index number) {
        return {std::cos(2.4F * static_cast<float>(number)), std::sin(2.4F * static_cast<float>(number))};
    }

    Layout& layout_;
    const Site& site_;
    const Network& network_;
    std::vector<Index> movable_;
    std::vector<std::pair<Index, Box>> obstacles_;
    float margin_ = 0; ///< Between two nodes, for the lanes to show.
};

} // namespace

void separate_nodes(Layout& layout, const Site& site, const Network& network, const Progress& progress) {
    Spacer spacer(layout, site, network);
    const std::size_t pairs = spacer.movable() * (layout.banded ? 200 : network.edges.size());
    const std::size_t iterations = std::clamp<std::size_t>(20'000'000 / (pairs + 1), 20, 240);
    for (std::size_t iteration = 0; iteration < iterations && spacer.movable() > 0; ++iteration) {
        progress.throw_if_cancelled();
        const float left = 1 - static_cast<float>(iteration) / static_cast<float>(iterations);
        spacer.pull_home(0.15F * std::max(2 * left - 1, 0.0F));
        if (!layout.banded)
            spacer.clear_lanes(0.4F * std::min(4 * left, 1.0F));
        spacer.clear_regions();
        spacer.part_nodes();
    }
}

} // namespace convoy::geotopo
