#include "methods/rhombus/avoidance.hpp"

#include "core/random.hpp"
#include "methods/rhombus/occupancy.hpp"
#include "scene/sample.hpp"

#include <algorithm>

namespace convoy::rhombus {
namespace {

constexpr std::size_t moment_count = 96;
constexpr float longest_delay = 0.2F;

/// A place at each moment.
using Samples = std::array<Vec2, moment_count>;

Samples samples_of(std::span<const Key> keys) {
    Samples places;
    for (std::size_t k = 0; k < moment_count; ++k)
        places[k] = sample_spline(keys, (static_cast<float>(k) + 0.5F) / moment_count);
    return places;
}

class Group {
public:
    Group(const AvoidanceProblem& problem, std::span<const Index> members)
        : problem_(&problem), members_(members) {
        DVec2 start(0);
        DVec2 end(0);
        for (const Index member : members) {
            start += DVec2(problem.from[member]) / static_cast<double>(members.size());
            end += DVec2(problem.to[member]) / static_cast<double>(members.size());
        }
        path_ = {Vec2(start), {}, Vec2(end)};
        // A member that moves less than its group would overshoot in the first stage and come back in the
        // second. So the group keeps for the second stage as much of its way as such a member needs.
        const Vec2 way = path_.end - path_.start;
        for (const Index member : members) {
            const Vec2 own = problem.to[member] - problem.from[member];
            const float agreement = glm::dot(way, own);
            freedom_ = std::min(freedom_, agreement > 0 ? 1.25F * length2(own) / agreement - 0.2F : 0);
        }
        path_ = variant(Vec2(0), 0, 1);
    }

    [[nodiscard]] const GroupPath& path() const { return path_; }

    /// Picks the way of changing shape in which members run into each other least.
    void choose_swirl() {
        constexpr std::size_t most_members = 24;
        if (members_.size() < 2 || members_.size() > most_members ||
            problem_->method != ScatterMethod::separated)
            return;
        GroupPath best = path_;
        float least = std::numeric_limits<float>::max();
        for (const float out : {0.0F, 0.4F, 0.8F}) {
            for (const float round : {0.0F, 0.2F, -0.2F, 0.4F, -0.4F}) {
                GroupPath trial = path_;
                trial.swirl = {out, round};
                const std::vector<Samples> offsets = offsets_on(trial);
                const float cost = inner_overlap(offsets) +
                                   backtracking(samples_of(carrier_keys(trial)), offsets) + out +
                                   std::abs(round);
                if (cost < least) {
                    least = cost;
                    best = trial;
                }
            }
        }
        path_ = best;
    }

    void stamp(Occupancy& occupancy, int change) const {
        const Samples route = samples_of(carrier_keys(path_));
        for (const Index member : members_) {
            const Samples offsets = offsets_of(path_, member);
            for (std::size_t k = 0; k < moment_count; ++k)
                occupancy.stamp(k, route[k] + offsets[k], problem_->radii[member], change);
        }
    }

    /// Tries random group_paths against `occupancy`, which holds every group, and takes the best.
    void improve(Occupancy& occupancy, std::size_t trials, Random& random) {
        stamp(occupancy, -1);
        std::vector<Samples> offsets = offsets_on(path_);
        float least = cost(path_, offsets, occupancy);
        for (std::size_t i = 0; i < trials && least > 1; ++i) {
            const Vec2 sides{random.uniform(-1, 1), random.uniform(-1, 1)};
            const auto departure = static_cast<float>(random.uniform(0, longest_delay));
            const GroupPath trial =
                i % 4 == 0 ? variant(sides, 0, 1) : variant(sides, departure, 1 - longest_delay + departure);
            if (problem_->method == ScatterMethod::bundled) // Members gather on the group's own clock.
                offsets = offsets_on(trial);
            if (const float price = cost(trial, offsets, occupancy); price < least) {
                least = price;
                path_ = trial;
            }
        }
        stamp(occupancy, 1);
    }

private:
    /// `sides` place the two waypoints, from -1 to 1 across the rhombus.
    [[nodiscard]] GroupPath variant(Vec2 sides, float departure, float arrival) const {
        const Vec2 reach = (path_.end - path_.start) * waypoint_share * std::clamp(freedom_, 0.0F, 1.0F);
        const Vec2 aside =
            perpendicular(reach) * static_cast<float>(std::min(std::tan(problem_->alpha / 2), 0.5));
        return {path_.start, {path_.start + reach + aside * sides.x, path_.end - reach + aside * sides.y},
                path_.end,   departure,
                arrival,     path_.swirl};
    }

    [[nodiscard]] Samples offsets_of(const GroupPath& path, Index member) const {
        return samples_of(offset_keys(path, problem_->from[member], problem_->to[member], problem_->method));
    }

    /// Of the members, or of enough of them to speak for a large group.
    [[nodiscard]] std::vector<Samples> offsets_on(const GroupPath& path) const {
        std::vector<Samples> offsets;
        for (const Index member : members_.first(std::min<std::size_t>(members_.size(), 64)))
            offsets.push_back(offsets_of(path, member));
        return offsets;
    }

    /// In moments, summed over pairs of members.
    [[nodiscard]] float inner_overlap(std::span<const Samples> offsets) const {
        float total = 0;
        for (std::size_t a = 0; a < offsets.size(); ++a) {
            for (std::size_t b = 0; b < a; ++b) {
                const float touch = problem_->radii[members_[a]] + problem_->radii[members_[b]];
                for (std::size_t k = moment_count / 3; k < moment_count * 2 / 3; ++k)
                    total += length2(offsets[a][k] - offsets[b][k]) < touch * touch ? 2.0F : 0.0F;
            }
        }
        return total;
    }

    /// What it costs that members go back on their own way: going back by a radius, as much as 50
    /// moment_count of overlap.
    [[nodiscard]] float backtracking(const Samples& route, std::span<const Samples> offsets) const {
        float back = 0;
        for (std::size_t m = 0; m < offsets.size(); ++m) {
            const Vec2 ahead = direction(problem_->to[members_[m]] - problem_->from[members_[m]]);
            for (std::size_t k = 1; k < moment_count; ++k)
                back += std::max(
                    -glm::dot(route[k] + offsets[m][k] - route[k - 1] - offsets[m][k - 1], ahead), 0.0F);
        }
        return 50 * back / problem_->normal_radius;
    }

    /// In moments of overlap. Of two group_paths that overlap alike, the straighter costs less.
    [[nodiscard]] float cost(const GroupPath& path, std::span<const Samples> offsets,
                             const Occupancy& occupancy) const {
        const Samples route = samples_of(carrier_keys(path));
        unsigned overlap = 0;
        for (const Samples& own : offsets)
            for (std::size_t k = 0; k < moment_count; ++k)
                overlap += occupancy.at(k, route[k] + own[k]);
        const auto [first, second] = path.waypoints;
        const float detour = glm::distance(path.start, first) + glm::distance(first, second) +
                             glm::distance(second, path.end) - glm::distance(path.start, path.end);
        return static_cast<float>(overlap) + backtracking(route, offsets) +
               20 * detour * static_cast<float>(offsets.size());
    }

    const AvoidanceProblem* problem_;
    std::span<const Index> members_;
    GroupPath path_;
    float freedom_ = 1; ///< The share of its usual reach that each waypoint keeps.
};

} // namespace

std::vector<GroupPath> find_avoiding_paths(const AvoidanceProblem& problem, const Progress& progress) {
    constexpr std::size_t sweeps = 4;
    const ClusterGraph& graph = problem.graph;
    Box area;
    std::vector<Group> groups;
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge) {
        progress.throw_if_cancelled();
        groups.emplace_back(problem, graph.members[edge]);
        area.add(graph.centre(edge, source));
        area.add(graph.centre(edge, target));
    }

    // The search is given a fixed amount of work. In a great crowd that buys no trials, and none would help.
    const std::size_t trials = std::min<std::size_t>(200'000 / (graph.edge_of.size() + 1), 32);
    if (trials >= 4 && !groups.empty()) {
        Occupancy occupancy(area.grown(0.1F), problem.normal_radius, moment_count);
        for (Group& group : groups) {
            group.choose_swirl();
            group.stamp(occupancy, 1);
        }
        Random random(problem.seed);
        for (std::size_t sweep = 0; sweep < sweeps; ++sweep) {
            for (Group& group : groups) {
                progress.throw_if_cancelled();
                group.improve(occupancy, trials, random);
            }
        }
    }
    std::vector<GroupPath> group_paths(groups.size());
    std::ranges::transform(groups, group_paths.begin(), &Group::path);
    return group_paths;
}

} // namespace convoy::rhombus
