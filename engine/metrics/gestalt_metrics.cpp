#include "metrics/gestalt_metrics.hpp"

#include "core/close_pairs.hpp"
#include "scene/sample.hpp"

namespace convoy {
namespace {

constexpr std::size_t last_moment = 120; // τ

/// For each moment, each measured point's place.
using Film = std::vector<Polyline>;
/// And its radius, which is 0 while it is not shown.
using Radii = std::vector<std::vector<float>>;

class Mean {
public:
    void add(double value) {
        sum_ += value;
        ++count_;
    }
    /// Adds another mean as one value, if it has any.
    void add(const Mean& part) {
        if (part.count_ > 0)
            add(part.value(0));
    }
    [[nodiscard]] double value(double if_none) const { return count_ > 0 ? sum_ / count_ : if_none; }

private:
    double sum_ = 0;
    double count_ = 0;
};

template <class Visit>
void for_pairs(std::span<const Index> members, const Visit& visit) {
    for (std::size_t i = 1; i < std::min<std::size_t>(members.size(), 128); ++i)
        for (const Index other : members.first(i))
            visit(members[i], other);
}

/// Equations 5.6 and 5.7, over the moments from `first` to `last`. Points that coincide have no ratio.
Mean proximity(const Film& film, std::span<const Index> members, std::size_t first, std::size_t last) {
    Mean mean;
    for_pairs(members, [&](Index a, Index b) {
        for (std::size_t t = first; t <= last; ++t) {
            const Polyline& nearer_end = film[t <= last_moment / 2 ? 0 : last_moment];
            if (const float at_rest = glm::distance(nearer_end[a], nearer_end[b]); at_rest > 1e-6F)
                mean.add(glm::distance(film[t][a], film[t][b]) / at_rest);
        }
    });
    return mean;
}

/// Between the dots as they are drawn. A bundle is one large dot, whose members do not occlude each other.
double occlusion(const Film& film, const Radii& radii, std::span<const Index> group_of,
                 const Ragged<Index>& groups, std::span<const std::array<Index, 2>> bundles) {
    std::vector<double> overlaps(groups.size());
    for (std::size_t t = 0; t < film.size() && !group_of.empty(); ++t) {
        const auto party = [&](Index point) {
            return bundles.empty() ? group_of[point] : bundles[group_of[point]][t <= last_moment / 2 ? 0 : 1];
        };
        for_close_pairs(film[t], 2 * std::ranges::max(radii[t]) + 1e-6F, [&](Index a, Index b) {
            if (party(a) != party(b) && radii[t][a] > 0 && radii[t][b] > 0 &&
                glm::distance(film[t][a], film[t][b]) <= radii[t][a] + radii[t][b]) {
                ++overlaps[group_of[a]];
                ++overlaps[group_of[b]];
            }
        });
    }
    Mean mean;
    for (std::size_t g = 0; g < groups.size(); ++g)
        if (const std::size_t pairs = groups[g].size() * (group_of.size() - groups[g].size()); pairs > 0)
            mean.add(overlaps[g] / static_cast<double>(pairs * film.size()));
    return mean.value(0);
}

} // namespace

void GestaltMetrics::add(const GestaltMetrics& other, double weight) {
    for (double GestaltMetrics::*field :
         {&GestaltMetrics::occlusion, &GestaltMetrics::detour, &GestaltMetrics::momentum,
          &GestaltMetrics::orientation, &GestaltMetrics::proximity, &GestaltMetrics::cluster_proximity})
        this->*field += weight * other.*field;
}

std::vector<std::pair<std::string, double>> GestaltMetrics::named() const {
    return {{"occlusion", occlusion},     {"detour", detour},       {"momentum", momentum},
            {"orientation", orientation}, {"proximity", proximity}, {"cluster_proximity", cluster_proximity}};
}

GestaltMetrics measure_gestalt(const SceneData& scene, const MeasuredTransition& transition) {
    Film film(last_moment + 1);
    Radii radii(last_moment + 1);
    std::vector<Index> style_of(scene.points.size(), no_index);
    for (const Layer& layer : scene.layers)
        for (const Mark circle : layer.pickable ? std::span(layer.circles) : std::span<const Mark>())
            style_of[circle.point] = circle.style;
    std::vector<Index> group_of;
    for (std::size_t object = 0; object < scene.objects.size(); ++object) {
        if (transition.group_of[object] == no_index)
            continue;
        group_of.push_back(transition.group_of[object]);
        for (std::size_t t = 0; t <= last_moment; ++t) {
            const float time =
                std::lerp(transition.start, transition.end, static_cast<float>(t) / last_moment);
            const StyleKey style = sample_style(scene, style_of[scene.objects[object].point], time);
            radii[t].push_back(style.color.a >= 0.5F ? style.size : 0);
            film[t].push_back(sample_point(scene, scene.objects[object].point, time) /
                              scene.projection.extent().size());
        }
    }
    const auto step = [&](Index point, std::size_t t) { return film[t][point] - film[t - 1][point]; };

    const Ragged<Index> groups = Ragged<Index>::buckets(group_of, transition.clusters.size());
    Mean detour;
    Mean momentum;
    Mean orientation;
    Mean closeness;
    for (std::size_t g = 0; g < groups.size(); ++g) {
        double travelled = 0;
        double direct = 0;
        for (const Index point : groups[g]) {
            direct += glm::distance(film.front()[point], film.back()[point]);
            for (std::size_t t = 1; t <= last_moment; ++t)
                travelled += glm::length(step(point, t));
        }
        if (direct > 0)
            detour.add(travelled / direct);
        Mean own_momentum;
        Mean own_orientation;
        for_pairs(groups[g], [&](Index a, Index b) {
            for (std::size_t t = 1; t <= last_moment; ++t) {
                own_momentum.add(std::abs(glm::length(step(a, t)) - glm::length(step(b, t))));
                if (std::min(glm::length(step(a, t)), glm::length(step(b, t))) > 1e-6F)
                    own_orientation.add(glm::dot(direction(step(a, t)), direction(step(b, t))));
            }
        });
        momentum.add(own_momentum);
        orientation.add(own_orientation);
        closeness.add(proximity(film, groups[g], 0, last_moment));
    }

    Mean cluster_closeness;
    for (const std::size_t end : {0U, 1U}) {
        std::vector<Index> cluster_of(group_of.size());
        std::ranges::transform(group_of, cluster_of.begin(),
                               [&](Index g) { return transition.clusters[g][end]; });
        const Ragged<Index> clusters =
            Ragged<Index>::buckets(cluster_of, cluster_of.empty() ? 0 : std::ranges::max(cluster_of) + 1);
        const std::size_t first = end * last_moment * 2 / 3;
        for (std::size_t c = 0; c < clusters.size(); ++c)
            cluster_closeness.add(proximity(film, clusters[c], first, first + last_moment / 3));
    }
    return {occlusion(film, radii, group_of, groups, transition.bundles),
            detour.value(1),
            momentum.value(0),
            orientation.value(1),
            closeness.value(1),
            cluster_closeness.value(1)};
}

} // namespace convoy
