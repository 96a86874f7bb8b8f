#include "methods/routeflow/bundling/paths.hpp"

#include "core/parallel.hpp"
#include "methods/routeflow/bundling/scan_line.hpp"

namespace convoy::routeflow {
namespace {

constexpr std::size_t most_guides = 600;

/// Between stations, where tracks run straight.
constexpr float widest_gap = 0.025F;

/// How far the middle of a stretch `gap` long lies off its chord, at every half gap from `first` on. It is
/// the mean over the tracks under way, as a vector: so a shared bend counts, and noise cancels.
std::vector<float> shared_bends(std::span<const SweptTrack> tracks, float first, float gap,
                                std::size_t count) {
    std::vector<Vec2> sums(count, Vec2(0));
    std::vector<float> under_way(count);
    for (const SweptTrack& track : tracks) {
        Interpolator<Vec2> walk(track.sweeps, track.places);
        const auto sweep = [&](std::size_t i) { return first + static_cast<float>(i) * gap / 2; };
        auto i = static_cast<std::size_t>(std::max((track.sweeps.front() - first) / (gap / 2), 0.0F)) + 2;
        Vec2 before = walk.at(sweep(i - 1));
        for (Vec2 here = walk.at(sweep(i)); i < count && sweep(i + 1) < track.sweeps.back(); ++i) {
            const Vec2 after = walk.at(sweep(i + 1));
            sums[i] += here - before - (after - before) * nearest_on_segment(here, before, after);
            ++under_way[i];
            before = std::exchange(here, after);
        }
    }
    // A bend also counts on its approaches.
    constexpr std::array weights{1.0F, 0.8F, 0.4F, 0.15F};
    std::vector<float> bends(count);
    for (std::size_t i = 0; i < count; ++i)
        for (std::size_t j = i - std::min(i, weights.size() - 1); j < std::min(i + weights.size(), count);
             ++j)
            bends[j] = std::max(bends[j], weights.at(std::max(i, j) - std::min(i, j)) * glm::length(sums[i]) /
                                              std::max(under_way[i], 1.0F));
    return bends;
}

/// Over all of `range`, and a little more.
void place_stations(Paths& paths, std::span<const SweptTrack> guides, Interval range) {
    constexpr float most_gaps = 2000;
    constexpr float unseen_bend = 0.001F; // About a pixel.
    constexpr float easy_bend = 0.0023F;  // What a circle with a radius of about 0.03 has.
    constexpr float most_closer = 4;
    constexpr float most_slower = 2;
    constexpr float pace = 0.96F; // Of the scan line. Routes run at a slant to it, and so a little faster.
    const float gap = std::max(widest_gap, (range.end - range.start) / most_gaps);
    const float first = range.start - gap / 2;
    const std::vector<float> bends =
        shared_bends(guides, first, gap, static_cast<std::size_t>((range.end - first) / (gap / 2)) + 4);
    paths.stations = paths.times = {first};
    while (paths.stations.back() <= range.end) {
        const float halves = (paths.stations.back() - first) / (gap / 2) + 0.5F;
        const std::size_t i = std::min(static_cast<std::size_t>(halves), bends.size() - 2);
        const float bend = std::lerp(bends[i], bends[i + 1], halves - static_cast<float>(i));
        // A chord's error, and the pull that one feels in a bend, both go with the square of the step.
        const float step = gap / std::clamp(std::sqrt(bend / unseen_bend), 1.0F, most_closer);
        paths.stations.push_back(paths.stations.back() + step);
        paths.times.push_back(paths.times.back() +
                              step / pace * std::clamp(std::sqrt(bend / easy_bend), 1.0F, most_slower));
    }
}

} // namespace

void Paths::sweeps_of(std::size_t rider, std::vector<float>& sweeps) const {
    const auto first = stations.begin() + riders[rider].first_station;
    sweeps.assign(first - 1, first + std::ssize(points[rider]) - 1);
    sweeps.front() = riders[rider].sweeps.start;
    sweeps.back() = riders[rider].sweeps.end;
}

Paths make_paths(const Prepared& prepared, std::span<const Index> objects, const Progress& progress) {
    Paths paths;
    paths.guides = even_sample(objects.size(), most_guides);
    std::vector<Index> guide_objects;
    for (const Index guide : paths.guides)
        guide_objects.push_back(objects[guide]);
    const ScanLine line(prepared, guide_objects, progress);

    std::vector<SweptTrack> tracks(objects.size());
    parallel_for(tracks.size(), 32, [&](std::size_t i) {
        progress.throw_if_cancelled();
        tracks[i] = line.sweep_over(prepared.tracks[objects[i]]);
    });
    Interval range{std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest()};
    for (const SweptTrack& track : tracks)
        range = {std::min(range.start, track.sweeps.front()), std::max(range.end, track.sweeps.back())};
    std::vector<SweptTrack> guide_tracks;
    for (const Index guide : paths.guides)
        guide_tracks.push_back(tracks[guide]);
    place_stations(paths, guide_tracks, range);

    constexpr float least_step = 1e-3F; // Between an end and the control point next to it.
    paths.riders.resize(objects.size());
    paths.points = parallel_rows<Vec2>(objects.size(), [&](std::size_t i, Polyline& points) {
        const SweptTrack& track = tracks[i];
        const Interval sweeps{track.sweeps.front(), track.sweeps.back()};
        auto station =
            std::upper_bound(paths.stations.begin(), paths.stations.end() - 1, sweeps.start + least_step);
        paths.riders[i] = {objects[i], sweeps, static_cast<Index>(station - paths.stations.begin())};
        Interpolator<Vec2> walk(track.sweeps, track.places);
        points.push_back(track.places.front());
        for (; *station < sweeps.end - least_step; ++station)
            points.push_back(walk.at(*station));
        points.push_back(track.places.back());
    });
    return paths;
}

} // namespace convoy::routeflow
