#pragma once

#include "methods/geotopo/network.hpp"

// The tasks of section 5, and meetings. Rooms are nodes.
namespace convoy::geotopo {

/// T1: how many times did `person` visit `room`?
std::size_t count_visits(const Network& network, Index person, Index room);

/// T2: the regions that `person` visits, in order of first arrival.
std::vector<Index> order_of_rooms(const Network& network, Index person);

/// T3: who arrived first in `room`?
Index first_to_arrive(const Network& network, Index room);

/// T4: who visited both rooms? In rising order.
std::vector<Index> visitors_of_both(const Network& network, Index room, Index other);

/// A longest stretch of time in which two or more people are in a node.
struct Meeting {
    double start;
    double end;
};

std::vector<Meeting> find_meetings(const Network& network, Index room);

} // namespace convoy::geotopo
