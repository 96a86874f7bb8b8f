#include "methods/geotopo/drawn_walks.hpp"

namespace convoy::geotopo {
namespace {

double length_of(const Walk& walk, const Visit& visit) {
    return walk.times[visit.last] - walk.times[visit.first];
}

bool only_grazes(const Walk& walk, const Visit& visit) {
    // In extents: about the radius of a node, and that of a diamond.
    constexpr float longest_graze = 0.04F;
    constexpr float deepest_graze = 0.006F;
    constexpr double longest_share = 0.02; // Of the walk's time.
    const Vec2 in = walk.places[visit.first];
    const Vec2 out = walk.places[visit.last];
    return glm::distance(in, out) < longest_graze &&
           length_of(walk, visit) < longest_share * (walk.times.back() - walk.times.front()) &&
           std::all_of(walk.places.begin() + visit.first, walk.places.begin() + visit.last,
                       [&](Vec2 place) { return distance_to_segment(place, in, out) < deepest_graze; });
}

void append_visit(std::vector<Visit>& visits, const Visit& visit) {
    if (!visits.empty() && visits.back().region == visit.region && visits.back().last == visit.first)
        visits.back().last = visit.last;
    else
        visits.push_back(visit);
}

} // namespace

Jitter drop_jitter(std::span<Walk> walks) {
    constexpr std::size_t fewest = 3;
    Jitter jitter;
    std::vector<std::vector<Visit>> kept(walks.size());
    for (std::size_t person = 0; person < walks.size(); ++person) {
        const Walk& walk = walks[person];
        for (std::size_t i = 0; i < walk.visits.size(); ++i) {
            Visit visit = walk.visits[i];
            if (i > 0 && i + 1 < walk.visits.size() && !walk.follows_gap(visit.first) &&
                !walk.follows_gap(visit.last + 1) &&
                kept[person].back().region == walk.visits[i + 1].region &&
                visit.region != walk.visits[i + 1].region && only_grazes(walk, visit)) {
                jitter = {jitter.visits + 1, std::max(jitter.longest, length_of(walk, visit))};
                visit.region = walk.visits[i + 1].region;
            }
            append_visit(kept[person], visit);
        }
    }
    if (jitter.visits < fewest)
        return {};
    for (std::size_t person = 0; person < walks.size(); ++person)
        walks[person].visits = std::move(kept[person]);
    return jitter;
}

void visit_meta_nodes(std::span<Walk> walks, const Site& site) {
    for (Walk& walk : walks) {
        std::vector<Visit> merged;
        for (const auto [region, first, last] : walk.visits)
            append_visit(merged, {region == no_index ? no_index : site.drawn_as[region], first, last});
        walk.visits = std::move(merged);
    }
}

void start_together(std::span<Walk> walks) {
    for (Walk& walk : walks) {
        const double start = walk.times.front();
        for (double& time : walk.times)
            time -= start;
    }
}

} // namespace convoy::geotopo
