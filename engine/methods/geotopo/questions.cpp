#include "methods/geotopo/questions.hpp"

#include <algorithm>
#include <set>

namespace convoy::geotopo {

std::size_t count_visits(const Network& network, Index person, Index room) {
    return static_cast<std::size_t>(std::ranges::count(
        network.nodes[room].stays, person, [&](Index stay) { return network.stays[stay].person; }));
}

std::vector<Index> order_of_rooms(const Network& network, Index person) {
    std::vector<Index> rooms;
    std::set<Index> seen;
    for (const Stay& stay : std::ranges::equal_range(network.stays, person, {}, &Stay::person))
        if (network.nodes[stay.node].region != no_index && seen.insert(stay.node).second)
            rooms.push_back(stay.node);
    return rooms;
}

Index first_to_arrive(const Network& network, Index room) {
    return network.stays[network.nodes[room].stays.front()].person;
}

std::vector<Index> visitors_of_both(const Network& network, Index room, Index other) {
    const auto visitors = [&](Index node) {
        std::set<Index> people;
        for (const Index stay : network.nodes[node].stays)
            people.insert(network.stays[stay].person);
        return people;
    };
    std::vector<Index> both;
    std::ranges::set_intersection(visitors(room), visitors(other), std::back_inserter(both));
    return both;
}

std::vector<Meeting> find_meetings(const Network& network, Index room) {
    if (!network.real_times)
        return {};
    std::vector<Meeting> meetings;
    double occupied_until = std::numeric_limits<double>::lowest();
    for (const Index i : network.nodes[room].stays) {
        const Stay& stay = network.stays[i];
        if (const double parted = std::min(stay.leave, occupied_until); parted > stay.enter) {
            if (meetings.empty() || meetings.back().end < stay.enter)
                meetings.push_back({stay.enter, parted});
            meetings.back().end = std::max(meetings.back().end, parted);
        }
        occupied_until = std::max(occupied_until, stay.leave);
    }
    return meetings;
}

} // namespace convoy::geotopo
