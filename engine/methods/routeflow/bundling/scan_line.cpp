#include "methods/routeflow/bundling/scan_line.hpp"

#include "methods/routeflow/bundling/chain.hpp"

#include <numbers>

// Each track writes its sweeps on a grid, and then takes up those that it finds there, until all agree.
namespace convoy::routeflow {
namespace {

/// One of some evenly spaced points of a track.
struct Knot {
    Vec2 place;
    Vec2 heading;
    std::size_t sector; ///< The eighth of a turn before the heading,
    float past_sector;  ///< and how far the heading is on the way to the next.
    float step;         ///< The distance to the next knot.
    float sweep;
};

/// Moves all sweeps by the same amount, so that on average they are `wanted`.
template <class Wanted>
void centre_sweeps(std::span<Knot> knots, const Wanted& wanted) {
    float lacking = 0;
    for (std::size_t k = 0; k < knots.size(); ++k)
        lacking += wanted(k) - knots[k].sweep;
    for (Knot& knot : knots)
        knot.sweep += lacking / static_cast<float>(knots.size());
}

/// With the sweeps of the paper's straight line, as nearly as an even pace allows.
std::vector<Knot> knots_of(std::span<const Vec2> track, Vec2 trend) {
    constexpr float spacing = 0.04F; // About a cell of the finest grid.
    constexpr float most_steps = 500;
    const float length = path_length(track);
    const float steps = std::clamp(std::ceil(length / spacing), 1.0F, most_steps);
    const Polyline places = resample(track, static_cast<std::size_t>(steps) + 1);
    std::vector<Knot> knots;
    knots.reserve(places.size());
    float sweep = 0;
    for (std::size_t k = 0; k < places.size(); ++k) {
        const Vec2 next = places[std::min(k + 1, places.size() - 1)];
        const Vec2 heading = direction(next - places[k > 0 ? k - 1 : 0]);
        const float eighths = std::atan2(heading.y, heading.x) * 4 / std::numbers::pi_v<float> + 8;
        const auto sector = static_cast<std::size_t>(eighths);
        // A tangle, as a receiver draws while it rests, counts for less than its length.
        const float step = std::max(glm::distance(places[k], next), length / steps / 3);
        knots.push_back({places[k], heading, sector % 8, eighths - static_cast<float>(sector), step, sweep});
        sweep += step;
    }
    centre_sweeps(knots, [&](std::size_t k) { return glm::dot(places[k], trend); });
    return knots;
}

void write_sweeps(std::span<const Knot> knots, ScanLine::Field& field) {
    for (const Knot& knot : knots) {
        for (const Corner& corner : field.corners(knot.place)) {
            const Vec2 entry = Vec2(knot.sweep - glm::dot(corner.offset, knot.heading), 1) * corner.weight;
            field[corner.node][knot.sector] += entry * (1 - knot.past_sector);
            field[corner.node][(knot.sector + 1) % 8] += entry * knot.past_sector;
        }
    }
}

float sweep_in(const ScanLine::Field& field, const Knot& knot) {
    Vec2 sum = Vec2(knot.sweep, 1) * 1e-3F; // Where the field is empty, the knot keeps its own.
    for (const Corner& corner : field.corners(knot.place)) {
        const Vec2 entry = glm::mix(field[corner.node][knot.sector],
                                    field[corner.node][(knot.sector + 1) % 8], knot.past_sector);
        sum += Vec2(entry.x + entry.y * glm::dot(corner.offset, knot.heading), entry.y) * corner.weight;
    }
    return sum.x / sum.y;
}

/// Brings a track's sweeps near the field's, at a pace that changes gently and keeps within the limits.
void take_up_sweeps(std::span<Knot> knots, const ScanLine::Field& field, Chain<float>& chain) {
    constexpr float gentleness = 0.08F; // The length over which a pace changes.
    chain.clear();
    float even = 0; // The sweep at an even pace. The chain holds how far ahead of that each knot is.
    for (const Knot& knot : knots) {
        chain.add(knot.step, knot.step * (sweep_in(field, knot) - even),
                  &knot == &knots.back() ? 0 : gentleness * gentleness / knot.step);
        even += knot.step;
    }
    const std::vector<float>& leads = chain.settle();
    for (std::size_t k = 0; k + 1 < knots.size(); ++k) {
        const float step = knots[k].step;
        knots[k + 1].sweep =
            knots[k].sweep + std::clamp(step + leads[k + 1] - leads[k], step / ScanLine::top_speed,
                                        step / ScanLine::lowest_speed);
    }
    even = 0;
    centre_sweeps(knots, [&](std::size_t k) { return leads[k] + std::exchange(even, even + knots[k].step); });
}

} // namespace

ScanLine::ScanLine(const Prepared& prepared, std::span<const Index> objects, const Progress& progress) {
    constexpr int rounds = 3;
    Vec2 travel(0);
    for (const Index object : objects)
        travel += prepared.tracks[object].back() - prepared.tracks[object].front();
    trend_ = direction(travel);
    Ragged<Knot> knots;
    for (const Index object : objects)
        knots.add(knots_of(prepared.tracks[object], trend_));
    Chain<float> chain;
    for (const std::size_t side : {8U, 16U, 32U}) {
        constexpr float span = 1.4F; // Of the grid, in extents.
        const Field empty(span / static_cast<float>(side), side, {});
        Field& field = fields_.emplace_back(empty);
        for (int round = 0; round < rounds; ++round) {
            progress.throw_if_cancelled();
            field = empty;
            write_sweeps(knots.values(), field);
            for (std::size_t i = 0; i < knots.size() && round + 1 < rounds; ++i)
                take_up_sweeps(knots[i], field, chain);
        }
    }
}

SweptTrack ScanLine::sweep_over(std::span<const Vec2> track) const {
    std::vector<Knot> knots = knots_of(track, trend_);
    Chain<float> chain;
    for (const Field& field : fields_)
        take_up_sweeps(knots, field, chain);

    // The knots and the track's own points, in the order in which they lie along it.
    const std::vector<float> along = arc_lengths(track);
    const float spacing = along.back() / static_cast<float>(knots.size() - 1);
    SweptTrack swept{{track.front()}, {knots.front().sweep}};
    std::size_t next = 1;
    for (std::size_t k = 1; k < knots.size(); ++k) {
        for (; next + 1 < track.size() && along[next] < spacing * static_cast<float>(k); ++next) {
            swept.places.push_back(track[next]);
            swept.sweeps.push_back(
                std::lerp(knots[k - 1].sweep, knots[k].sweep,
                          std::clamp(along[next] / spacing - static_cast<float>(k - 1), 0.0F, 1.0F)));
        }
        swept.places.push_back(knots[k].place);
        swept.sweeps.push_back(knots[k].sweep);
    }
    return swept;
}

} // namespace convoy::routeflow
