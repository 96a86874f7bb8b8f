#include "methods/geotopo/diamonds.hpp"

#include "scene/builder.hpp"

namespace convoy::geotopo {
namespace {

/// Goes on to `place` in a straight line, at an even speed.
void go_to(std::vector<Key>& keys, float time, Vec2 place) {
    Key key = resting_key(keys.empty() ? time : std::max(time, keys.back().time), place);
    if (!keys.empty() && keys.back().point == place && keys.back().time == key.time)
        return;
    if (!keys.empty()) {
        const Vec2 third = (place - keys.back().point) / 3.0F;
        keys.back().out += third;
        key.in -= third;
    }
    keys.push_back(key);
}

void go_along(std::vector<Key>& keys, std::span<const Vec2> line, float from, float until) {
    const std::vector<float> along = arc_lengths(line);
    for (std::size_t k = 0; k < line.size(); ++k)
        go_to(keys,
              along.back() > 0 ? std::lerp(from, until, along[k] / along.back())
              : k == 0         ? from
                               : until,
              line[k]);
}

} // namespace

std::vector<Key> diamond_track(const Walk& walk, const Network& network, const Layout& layout,
                               const TrackLines& track_lines, const ReplayClock& clock, std::size_t first,
                               std::size_t end) {
    constexpr float longest_glide = 0.25F; // Seconds, on each side of a door.
    std::vector<Key> keys;
    for (std::size_t i = first; i < end; ++i) {
        const Stay& stay = network.stays[i];
        const float enter = clock.seconds(stay.enter);
        const float leave = clock.seconds(stay.leave);
        const float lent = std::min(longest_glide, (leave - enter) / 4);
        const float from = enter + (i > first && path_length(track_lines.lanes[i - 1]) > 1e-6F ? lent : 0);
        const float until = leave - (path_length(track_lines.lanes[i]) > 1e-6F ? lent : 0);
        if (i > first &&
            network.stays[i - 1].edge == no_index) // It waits out a gap unseen, and then is there.
            go_to(keys, enter, keys.back().point);
        else if (i > first)
            go_along(keys, track_lines.lanes[i - 1], keys.back().time, from);
        const std::span<const Vec2> line = track_lines.stays[i];
        if (!layout.nodes[stay.node].detailed)
            go_along(keys, line, from, until);
        for (std::size_t k = 0; k < line.size() && layout.nodes[stay.node].detailed; ++k)
            go_to(keys,
                  leave > enter
                      ? std::lerp(from, until,
                                  (clock.seconds(walk.times[stay.first + k]) - enter) / (leave - enter))
                      : from,
                  line[k]);
    }
    return keys;
}

} // namespace convoy::geotopo
