#pragma once

#include "core/parameter.hpp"
#include "core/vec.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace convoy {

enum class GeoTopoView : std::uint8_t {
    hybrid, ///< The regions in focus as they are, and the others as nodes.
    geo,    ///< The floor plan or the map.
    topo,   ///< A network of nodes.
    both,   ///< Geospatial and topological, side by side.
};

enum class MorphFrom : std::uint8_t { none, geo, topo };
enum class LaneMode : std::uint8_t { automatic, lanes, bands };
enum class IdleTime : std::uint8_t { skip, keep };

/// Lengths are fractions of the extent's longer side.
struct GeoTopoParams {
    GeoTopoView view = GeoTopoView::hybrid;
    std::string focus;                      ///< Regions, with commas between; the two busiest if empty.
    MorphFrom morph_from = MorphFrom::none; ///< The view from which the film first morphs.
    LaneMode lanes = LaneMode::automatic;
    std::string moves;   ///< Regions moved by hand, each as NAME:DX:DY, with commas between.
    double min_stay = 0; ///< Seconds. A shorter visit counts as part of the one before.
    double segment =
        0.14; ///< How large the pieces are into which space outside all regions is split; a length.
    std::string without; ///< The ids to hide, with commas between.
    IdleTime idle = IdleTime::skip;
    double replay = 0;   ///< Seconds that the whole time span takes; 0 chooses from 20 to 120.
    double radius = 0;   ///< Of a diamond; a length. 0 is 6/1024, or less for over 500 people.
    std::string color;   ///< The attribute to colour by; by person if empty.
    std::string size_by; ///< The attribute that sets each diamond's area.
    std::string label;   ///< The attribute to write beside each diamond.
    std::string follow;  ///< The ids to highlight, with commas between.
    std::optional<DBox>
        bounds; ///< The extent, in the input's coordinates; by default the box around the tracks.
};

namespace geotopo {

/// The steps of a solve. A parameter makes one stale, and with it all that follow.
enum SolveStep : int { index_step, visit_step, network_step, layout_step, scene_step };

/// The fields that users tune, bound to `params`.
std::vector<Parameter> parameters(GeoTopoParams& params);

} // namespace geotopo
} // namespace convoy
