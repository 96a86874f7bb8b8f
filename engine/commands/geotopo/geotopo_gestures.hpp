#pragma once

#include "commands/geotopo/geotopo_map.hpp"
#include "document/animator.hpp"

namespace convoy {

/// What the mouse does on a Geo-Topo map. A click on a diamond follows it, as does a lasso that takes in no
/// room. Any other click or lasso switches rooms' form, and a drag moves a room, with all that the last lasso
/// took. A drag along a track moves through time. Resting on a track replays it, and resting on a busy node
/// magnifies it.
class GeoTopoGestures {
public:
    GeoTopoGestures(GeoTopoParams& params, ChosenRooms& chosen) : params_(params), chosen_(chosen) {}

    Response point(const GeoTopoMap& map, const SceneData& scene, const Pointer& pointer);

private:
    enum class Gesture : std::uint8_t { none, lasso, move, scrub };

    /// A spot on the way of one person's diamond.
    struct Spot {
        Index person = no_index;
        std::size_t pane = 0;
    };

    void press(const GeoTopoMap& map, const Pointer& pointer, Index node, Spot spot);
    void switch_forms(const GeoTopoMap& map, std::span<const Index> nodes);
    Response hover(const GeoTopoMap& map, const SceneData& scene, const Pointer& pointer, Index node,
                   Spot spot);
    static Spot track_under(const GeoTopoMap& map, const SceneData& scene, const Pointer& pointer);

    GeoTopoParams& params_;
    ChosenRooms& chosen_;
    Gesture gesture_ = Gesture::none;
    Polyline trail_; ///< Where the mouse has been since it was pressed.
    std::vector<std::string> dragged_;
    std::vector<geotopo::Move> moves_; ///< As they were when the drag began.
    Spot spot_;                        ///< Being dragged along, or replayed,
    double replaying_since_ = 0;       ///< and since when.
};

} // namespace convoy
