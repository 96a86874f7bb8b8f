#pragma once

#include "commands/geotopo/geotopo_map.hpp"
#include "document/animator.hpp"

namespace convoy {

/// A room's Gantt chart and the answers to the paper's four tasks; and a switch for each person.
class GeoTopoPanel {
public:
    /// `room` names the room that it shows.
    GeoTopoPanel(GeoTopoParams& params, std::string& room) : params_(params), room_(room) {}

    void draw(const GeoTopoMap& map, Landmarks& landmarks);

private:
    void room_panel(const GeoTopoMap& map, Landmarks& landmarks);
    void people_panel(const GeoTopoMap& map, Landmarks& landmarks);

    GeoTopoParams& params_;
    std::string& room_;
    std::string other_room_;
    std::string person_;
};

} // namespace convoy
