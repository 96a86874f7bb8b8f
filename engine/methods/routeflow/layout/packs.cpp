#include "methods/routeflow/layout/packs.hpp"

#include "core/close_pairs.hpp"

#include <algorithm>

namespace convoy::routeflow {
namespace {

/// Two packs merge if their middles come closer than this. Large ones, which would jostle, do so from farther
/// off.
float merging_distance(float radius, float other_radius) {
    constexpr float clearance = 0.012F; // The width of one object.
    return 1.3F * (radius + other_radius) + clearance;
}

/// Disjoint sets of passages.
class Packs {
public:
    Packs(const Ragged<Passage>& passages, std::span<const float> radii)
        : parents_(sequence(passages.values().size())) {
        for (std::size_t rider = 0; rider < passages.size(); ++rider)
            for (std::size_t k = 0; k < passages[rider].size(); ++k)
                packs_.push_back({passages[rider][k].place, radii[rider] * radii[rider], k > 0,
                                  k + 1 < passages[rider].size()});
    }

    Index find(Index passage) {
        while (parents_[passage] != passage)
            passage = parents_[passage] = parents_[parents_[passage]];
        return passage;
    }
    Vec2 place(Index passage) { return packs_[find(passage)].place; }
    /// Of the round pack that the passage is in, which has gaps between its riders.
    float radius(Index passage) { return std::sqrt(packs_[find(passage)].area); }
    [[nodiscard]] bool goes_on(Index passage) const { return packs_[passage].has_next; }

    /// Merges the packs of two riders over the stretch, around passages a and b, on which they are near.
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
        return glm::distance(place(a), place(b)) <= closeness * merging_distance(radius(a), radius(b));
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

/// Thins `leaving` to one passage for each distinct leg, and lists the pairs of those that lie close.
void find_candidates(Packs& packs, std::vector<Index>& leaving, float closeness,
                     std::vector<Candidate>& candidates) {
    const auto leg = [&](Index passage) { return std::pair(packs.find(passage), packs.find(passage + 1)); };
    std::ranges::stable_sort(leaving, {}, leg);
    leaving.erase(std::ranges::unique(leaving, {}, leg).begin(), leaving.end());

    std::vector<Vec2> middles;
    float widest = 0;
    for (const Index passage : leaving) {
        middles.push_back((packs.place(passage) + packs.place(passage + 1)) / 2.0F);
        widest = std::max(widest, packs.radius(passage));
    }
    constexpr std::size_t most_tried = 6;
    for_close_pairs(
        middles, closeness * merging_distance(widest, widest),
        [&](Index i, Index j) {
            const float distance = glm::distance(middles[i], middles[j]);
            if (distance <= closeness * merging_distance(packs.radius(leaving[i]), packs.radius(leaving[j])))
                candidates.push_back({distance, leaving[i], leaving[j]});
        },
        most_tried);
}

} // namespace

std::vector<Index> form_packs(const Ragged<Passage>& passages, std::span<const float> radii,
                              const Progress& progress) {
    Packs packs(passages, radii);
    std::vector<std::vector<Index>> leaving; // For each station, passages that go on to the next.
    for (Index i = 0; i < passages.values().size(); ++i) {
        const Index station = passages.values()[i].station;
        leaving.resize(std::max<std::size_t>(leaving.size(), station + 1));
        if (packs.goes_on(i))
            leaving[station].push_back(i);
    }
    // The closest go first, so that small packs form before they join larger ones.
    for (const float closeness : {0.35F, 0.7F, 1.0F, 1.0F}) {
        progress.throw_if_cancelled();
        std::vector<Candidate> candidates;
        for (std::vector<Index>& at_station : leaving)
            find_candidates(packs, at_station, closeness, candidates);
        std::ranges::sort(candidates);
        for (const auto& [distance, a, b] : candidates)
            if (packs.find(a) != packs.find(b) || packs.find(a + 1) != packs.find(b + 1))
                packs.merge_stretch(a, b, closeness);
    }
    std::vector<Index> leaders(passages.values().size());
    for (Index i = 0; i < leaders.size(); ++i)
        leaders[i] = packs.find(i);
    return leaders;
}

} // namespace convoy::routeflow
