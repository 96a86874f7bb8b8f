#include "methods/routeflow/bundling/portion.hpp"

#include <optional>

namespace convoy::routeflow {
namespace {

class Matcher {
public:
    Matcher(const Path& other, float reach) : other_(other), along_(other.along()), reach_(reach) {}

    struct Match {
        float index;
        float along;
    };

    /// The nearest place to `point`, between two distances along the other path, that goes its way.
    [[nodiscard]] std::optional<Match> nearest(Vec2 point, Vec2 heading, float from, float to) const {
        std::optional<Match> best;
        float least = reach_ * reach_;
        for (std::size_t j = 0; j + 1 < control_points && along_[j] <= to; ++j) {
            const float length = along_[j + 1] - along_[j];
            const Vec2 step = other_[j + 1] - other_[j];
            if (along_[j + 1] < from || glm::dot(step, heading) <= heading_agreement * length)
                continue;
            const float u = nearest_on_segment(point, other_[j], other_[j + 1]);
            const float away = length2(other_[j] + step * u - point);
            const float along = along_[j] + length * u;
            if (away < least && along >= from && along <= to) {
                least = away;
                best = {static_cast<float>(j) + u, along};
            }
        }
        return best;
    }

private:
    const Path& other_;
    PerPoint along_;
    float reach_;
};

} // namespace

Portion shared_portion(const Path& path, const Path& other, float reach) {
    const Matcher matcher(other, reach);
    const Path headings = path.headings();
    Portion best;
    Portion run;
    float reached = 0;
    for (std::size_t i = 0; i < control_points; ++i) {
        // Looking just ahead first keeps a run on its own lap where the other path loops.
        std::optional<Matcher::Match> match;
        if (run.count > 0) {
            const float step = glm::distance(path[i - 1], path[i]);
            match = matcher.nearest(path[i], headings[i], reached + step / 4, reached + step * 3);
        }
        if (!match) {
            run = {i, 0, {}};
            match = matcher.nearest(path[i], headings[i], 0, std::numeric_limits<float>::max());
        }
        if (match) {
            run.beside[i] = match->index;
            reached = match->along;
            if (++run.count > best.count)
                best = run;
        }
    }
    return best;
}

} // namespace convoy::routeflow
