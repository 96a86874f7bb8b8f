#include "methods/routeflow/layout/packs.hpp"

#include "core/close_pairs.hpp"

#include <algorithm>

namespace convoy::routeflow {
namespace {

/// Packs whose rims come closer than this merge.
constexpr float clearance = 0.01F;

/// With more legs than this at one station, each tries only a few others, and a round is repeated.
constexpr std::size_t crowd = 400;

/// Disjoint sets of crossings.
class Packs {
public:
    Packs(const Ragged<Crossing>& crossings, std::span<const float> radii)
        : parents_(sequence(crossings.values().size())) {
        for (std::size_t rider = 0; rider < crossings.size(); ++rider)
            for (std::size_t k = 0; k < crossings[rider].size(); ++k)
                packs_.push_back({crossings[rider][k].place, radii[rider] * radii[rider], k > 0,
                                  k + 1 < crossings[rider].size()});
    }

    Index find(Index crossing) {
        while (parents_[crossing] != crossing)
            crossing = parents_[crossing] = parents_[parents_[crossing]];
        return crossing;
    }
    Vec2 place(Index crossing) { return packs_[find(crossing)].place; }
    /// Of the round pack that the crossing is in, which has gaps between its riders.
    float radius(Index crossing) { return std::sqrt(packs_[find(crossing)].area); }
    [[nodiscard]] bool goes_on(Index crossing) const { return packs_[crossing].has_next; }

    /// Merges the packs of two riders over the stretch, around crossings a and b, on which they are near.
    void merge_stretch(Index a, Index b, float closeness) {
        constexpr Index shortest_stretch = 3; // Stations. Routes that merely cross are near for fewer.
        if (!near(a, b, closeness) || !near(a + 1, b + 1, closeness))
            return;
        Index count = 2;
        while (packs_[a + count - 1].has_next && packs_[b + count - 1].has_next &&
               near(a + count, b + count, closeness))
            ++count;
        for (; packs_[a].has_previous && packs_[b].has_previous && near(a - 1, b - 1, closeness); --a, --b)
            ++count;
        for (Index k = 0; k < count && count >= shortest_stretch; ++k)
            merge(find(a + k), find(b + k));
    }

private:
    struct Pack {
        Vec2 place;
        float area; ///< The sum of the squared radii.
        bool has_previous;
        bool has_next;
    };

    bool near(Index a, Index b, float closeness) {
        return glm::distance(place(a), place(b)) <= closeness * (radius(a) + radius(b) + clearance);
    }

    void merge(Index a, Index b) {
        if (a == b)
            return;
        if (packs_[a].area < packs_[b].area)
            std::swap(a, b);
        packs_[a].area += packs_[b].area;
        packs_[a].place += (packs_[b].place - packs_[a].place) * (packs_[b].area / packs_[a].area);
        parents_[b] = a;
    }

    std::vector<Index> parents_;
    std::vector<Pack> packs_;
};

struct Candidate {
    float distance;
    Index a;
    Index b;
    auto operator<=>(const Candidate&) const = default;
};

/// Thins `leaving` to one crossing for each distinct leg, and lists the pairs of those that lie close.
void find_candidates(Packs& packs, std::vector<Index>& leaving, float closeness,
                     std::vector<Candidate>& candidates) {
    const auto leg = [&](Index crossing) {
        return std::pair(packs.find(crossing), packs.find(crossing + 1));
    };
    std::ranges::stable_sort(leaving, {}, leg);
    leaving.erase(std::ranges::unique(leaving, {}, leg).begin(), leaving.end());

    std::vector<Vec2> middles;
    float widest = 0;
    for (const Index crossing : leaving) {
        middles.push_back((packs.place(crossing) + packs.place(crossing + 1)) / 2.0F);
        widest = std::max(widest, packs.radius(crossing));
    }
    const std::size_t most_tried = leaving.size() > crowd ? 2 : 24;
    for_close_pairs(
        middles, closeness * (2 * widest + clearance),
        [&](Index i, Index j) {
            const float distance = glm::distance(middles[i], middles[j]);
            if (distance <= closeness * (packs.radius(leaving[i]) + packs.radius(leaving[j]) + clearance))
                candidates.push_back({distance, leaving[i], leaving[j]});
        },
        most_tried);
}

} // namespace

std::vector<Index> form_packs(const Ragged<Crossing>& crossings, std::span<const float> radii,
                              const Progress& progress) {
    Packs packs(crossings, radii);
    std::vector<std::vector<Index>> leaving; // For each station, crossings that go on to the next.
    for (Index i = 0; i < crossings.values().size(); ++i) {
        const Index station = crossings.values()[i].station;
        leaving.resize(std::max<std::size_t>(leaving.size(), station + 1));
        if (packs.goes_on(i))
            leaving[station].push_back(i);
    }
    // The closest go first, so that small packs form before they join larger ones.
    for (const float closeness : {0.25F, 0.5F, 0.75F, 1.0F, 1.0F}) {
        bool crowded = true;
        for (int round = 0; round < 6 && crowded; ++round) {
            progress.throw_if_cancelled();
            std::vector<Candidate> candidates;
            crowded = false;
            for (std::vector<Index>& at_station : leaving) {
                find_candidates(packs, at_station, closeness, candidates);
                crowded = crowded || at_station.size() > crowd;
            }
            std::ranges::sort(candidates);
            for (const auto& [distance, a, b] : candidates)
                if (packs.find(a) != packs.find(b) || packs.find(a + 1) != packs.find(b + 1))
                    packs.merge_stretch(a, b, closeness);
        }
    }
    std::vector<Index> leaders(crossings.values().size());
    for (Index i = 0; i < leaders.size(); ++i)
        leaders[i] = packs.find(i);
    return leaders;
}

} // namespace convoy::routeflow
