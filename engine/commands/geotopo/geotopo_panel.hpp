#pragma once

#include "commands/geotopo/geotopo_map.hpp"
#include "document/animator.hpp"

namespace convoy {

/// A room's Gantt chart and the answers to the paper's four tasks; and a switch for each track.
class GeoTopoPanel {
public:
    GeoTopoPanel(GeoTopoParams& params, ChosenRooms& chosen) : params_(params), chosen_(chosen) {}

    void draw(const GeoTopoMap& map, Landmarks& landmarks);

private:
    void merge_buttons(const GeoTopoMap& map, Index room, Landmarks& landmarks);
    void room_panel(const GeoTopoMap& map, Landmarks& landmarks);
    void tracks_panel(const GeoTopoMap& map, Landmarks& landmarks);

    GeoTopoParams& params_;
    ChosenRooms& chosen_;
    std::string other_room_;
    std::string person_;
};

} // namespace convoy
