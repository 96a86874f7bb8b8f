#include "io/readers/tracks/gaps.hpp"

#include "core/parallel.hpp"
#include "io/readers/tracks/steps.hpp"

#include <optional>

namespace convoy {
namespace {

constexpr double shortest_pause = 600;  ///< Seconds, where times are dates: longer than a tunnel takes.
constexpr double jump_ratio = 10;       ///< A jump is this many times as long as a usual step,
constexpr double shortest_jump = 0.02;  ///< and this share of the data's extent.
constexpr std::size_t fewest_steps = 5; ///< A track with fewer is judged by the others.

struct Usual {
    double seconds = 0;
    double length = 0;
};

Usual usual_step(const Trajectories& data, std::span<const Index> objects) {
    constexpr std::size_t enough_steps = 31;
    std::vector<double> seconds;
    std::vector<double> lengths;
    for (const Index object : objects) {
        const std::span<const DVec2> fixes = data.fixes[object];
        for (const Index i : even_sample(fixes.size() - 1, enough_steps)) {
            lengths.push_back(step_length(fixes[i], fixes[i + 1], data.geographic));
            if (!data.times.empty())
                seconds.push_back(data.times[object][i + 1] - data.times[object][i]);
        }
    }
    return {usual_positive(std::move(seconds), 0.5), usual_positive(std::move(lengths), 0.7)};
}

} // namespace

Ragged<Index> find_gaps(const Trajectories& data, const ReadOptions& options,
                        const std::function<bool(std::size_t object, std::size_t fix)>& starts_part) {
    const Usual overall = usual_step(data, even_sample(data.size(), 500));
    const double extent = DBox::around(data.fixes.values()).longer_side();
    std::vector<std::vector<Index>> found(data.size());
    parallel_for(data.size(), 256, [&](std::size_t object) {
        const std::span<const DVec2> fixes = data.fixes[object];
        std::optional<Usual> usual; // Few tracks need it.
        for (Index i = 1; i < fixes.size(); ++i) {
            const double seconds = data.times.empty() ? 0 : data.times[object][i] - data.times[object][i - 1];
            const double length = step_length(fixes[i - 1], fixes[i], data.geographic);
            bool gap = seconds > options.max_gap;
            if (options.max_gap == 0) {
                const bool parted = starts_part && starts_part(object, i);
                if ((!parted && seconds <= (data.dated ? shortest_pause : 0)) ||
                    (!options.split_trips && length <= shortest_jump * extent))
                    continue;
                if (!usual)
                    usual = fixes.size() > fewest_steps ? usual_step(data, std::array{to_index(object)})
                                                        : overall;
                gap = (parted || seconds > pause_ratio * usual->seconds) &&
                      (options.split_trips || length > jump_ratio * usual->length);
            }
            if (gap)
                found[object].push_back(i);
        }
    });
    Ragged<Index> gaps;
    for (const std::vector<Index>& own : found)
        gaps.add(own);
    return gaps.values().empty() ? Ragged<Index>() : gaps;
}

} // namespace convoy
