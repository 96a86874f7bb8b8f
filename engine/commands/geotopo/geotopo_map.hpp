#pragma once

#include "methods/geotopo/solver.hpp"

namespace convoy {

/// What the mouse and the panels know of the Geo-Topo map on screen.
struct GeoTopoMap : geotopo::Details {
    const Trajectories& data;
};

} // namespace convoy
