#pragma once

#include "methods/geotopo/solver.hpp"

namespace convoy {

/// What the mouse and the panels know of the Geo-Topo map on screen.
struct GeoTopoMap : geotopo::Details {
    const Trajectories& data;
};

/// What the mouse has picked, by the names of nodes.
struct ChosenRooms {
    std::string room; ///< The last one clicked, which the panel shows.
    std::vector<std::string> lassoed;
};

} // namespace convoy
