#pragma once

#include "methods/geotopo/layout.hpp"

// From the parameters to the layouts that a scene shows.
namespace convoy::geotopo {

/// Throws Error if the list `focus` names neither a region of `plan` nor one of the meta-nodes in `merges`.
void check_focus(const FloorPlan& plan, std::span<const std::string> merges, const std::string& focus);

/// For each node, whether `view` shows it in detail.
std::vector<bool> choose_detail(const Site& site, const Network& network, GeoTopoView view,
                                const std::string& focus);

/// A region moved by hand.
struct Move {
    std::string name;
    Vec2 shift;
};

/// From NAME:DX:DY,... Throws UsageError.
std::vector<Move> parse_moves(const std::string& text);
std::string moves_text(std::span<const Move> moves);

/// Moves of regions that are not in the network are passed over: hiding a person may have taken them out.
Layout moved(Layout layout, const Network& network, std::span<const Move> moves);

/// What a picture of a layout should take in.
Box extent_of(const Site& site, const Network& network, std::span<const Walk> walks, const Layout& layout);

} // namespace convoy::geotopo
