#pragma once

#include "methods/geotopo/morph.hpp"
#include "methods/geotopo/track_lines.hpp"

// What a Geo-Topo map shows apart from the replay, in one form or in a morph between two.
namespace convoy::geotopo {

struct Form {
    const Layout& layout;
    const TrackLines& track_lines;

    /// Nothing is a node, so the regions that nobody visits are there too.
    [[nodiscard]] bool is_map() const;
};

struct Picture {
    const Site& site;
    const Network& network;
    Form before;
    Form after;
    Box frame;               ///< Of the whole scene.
    std::optional<Box> pane; ///< Where its regions are cut off, if another picture is beside it.
    bool beside_map = false; ///< It is that other picture.
};

/// Regions and nodes, with a rim on those where people `met`; edges that nobody took; doors.
void add_spaces(SceneData& scene, Morph& morph, const Picture& picture, const std::vector<bool>& met);

/// Tracks, arcs and lanes, a diamond at each start and a dot at each end. `colors` are for each person.
void add_tracks(SceneData& scene, Morph& morph, const Picture& picture, std::span<const Color> colors);

/// Bands with their counts, for the forms that have them.
void add_bands(SceneData& scene, Morph& morph, const Picture& picture);

/// The names of regions, the busiest first. One that has no room on its node stands near it, on a leader
/// line.
void add_names(SceneData& scene, Morph& morph, const Picture& picture);

} // namespace convoy::geotopo
