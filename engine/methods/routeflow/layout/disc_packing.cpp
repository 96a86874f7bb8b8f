#include "methods/routeflow/layout/disc_packing.hpp"

#include "core/close_pairs.hpp"

#include <box2d/box2d.h>

#include <memory>
#include <mutex>

namespace convoy::routeflow {
namespace {

constexpr int docking_steps = 18;
constexpr int closing_steps = 12;

float mean_radius(std::span<const Disc> discs) {
    float sum = 0;
    for (const Disc& disc : discs)
        sum += disc.radius;
    return sum / static_cast<float>(discs.size());
}

/// A Box2D world of frictionless bodies that do not turn.
class Table {
public:
    /// Box2D is tuned for bodies of about a metre, so discs of `radius` are scaled to that.
    explicit Table(float radius) : scale_(0.5F / radius), world_(std::make_unique<b2World>(b2Vec2(0, 0))) {
        world_->SetContinuousPhysics(false);
        world_->SetAllowSleeping(false);
    }

    b2Body* add(std::span<const Disc> discs, b2BodyType type) {
        b2BodyDef definition;
        definition.type = type;
        definition.fixedRotation = true;
        b2Body* body = world_->CreateBody(&definition);
        for (const Disc& disc : discs) {
            b2CircleShape circle;
            circle.m_p = {disc.centre.x * scale_, disc.centre.y * scale_};
            circle.m_radius = disc.radius * scale_;
            b2FixtureDef fixture;
            fixture.shape = &circle;
            fixture.friction = 0;
            body->CreateFixture(&fixture); // With no density: that would sum the mass anew for each disc.
        }
        const b2MassData mass{static_cast<float>(discs.size()), {0, 0}, 0};
        body->SetMassData(&mass);
        return body;
    }

    /// How far a body has moved since it was added.
    [[nodiscard]] Vec2 shift(const b2Body* body) const {
        return Vec2(body->GetPosition().x, body->GetPosition().y) / scale_;
    }

    /// Runs the world. heading(i) is where bodies[i] is drawn, with a length of at most 1. The pull dies
    /// away, so that the last steps only push apart what overlaps.
    template <class Heading>
    void settle(std::span<b2Body* const> bodies, int steps, const Heading& heading) {
        for (int step = 0; step < steps; ++step) {
            const float pace =
                0.3F * std::max(0.0F, 1 - static_cast<float>(step) / static_cast<float>(steps - 2));
            for (std::size_t i = 0; i < bodies.size(); ++i) {
                const Vec2 velocity = heading(i) * pace;
                bodies[i]->SetLinearVelocity({velocity.x, velocity.y});
            }
            world_->Step(1, 4, 8);
        }
    }

private:
    float scale_;
    std::unique_ptr<b2World> world_; ///< Too large for a worker's stack.
};

/// Box2D fills a global table when it first makes a contact, which must not happen on two threads at once.
void warm_up_box2d() {
    static std::once_flag once;
    std::call_once(once, [] {
        Table table(1);
        const std::array disc{Disc{Vec2(0), 1}};
        const std::array bodies{table.add(disc, b2_dynamicBody), table.add(disc, b2_dynamicBody)};
        table.settle(bodies, 3, [](std::size_t) { return Vec2(0); });
    });
}

/// Box2D leaves a little overlap, which the margin of a seat takes up. Should it leave more, the layout
/// grows.
void widen_if_overlapping(std::span<Disc> discs) {
    constexpr float allowed = 0.94F;
    std::vector<Vec2> centres(discs.size());
    std::ranges::transform(discs, centres.begin(), &Disc::centre);
    float growth = 1;
    for_close_pairs(centres, 2 * std::ranges::max(discs, {}, &Disc::radius).radius, [&](Index a, Index b) {
        const float needed = allowed * (discs[a].radius + discs[b].radius);
        growth = std::max(growth, needed / std::max(glm::distance(centres[a], centres[b]), needed / 4));
    });
    for (Disc& disc : discs)
        disc.centre *= growth;
}

/// Brings a party in from afar along its exit, until it touches what is placed.
void slide_in(Party& party, std::span<const Disc> placed) {
    float stop = 0;
    for (const Disc& own : party.discs) {
        for (const Disc& other : placed) {
            const Vec2 gap = other.centre - own.centre;
            const float aside = glm::dot(gap, perpendicular(party.exit));
            if (const float touch = own.radius + other.radius; std::abs(aside) < touch)
                stop = std::max(stop, glm::dot(gap, party.exit) + std::sqrt(touch * touch - aside * aside));
        }
    }
    for (Disc& disc : party.discs)
        disc.centre += party.exit * stop;
}

Vec2 centre_of(std::span<const Disc> discs) {
    Vec2 sum(0);
    float area = 0;
    for (const Disc& disc : discs) {
        sum += disc.centre * (disc.radius * disc.radius);
        area += disc.radius * disc.radius;
    }
    return sum / area;
}

/// `all` are the parties' discs, one party after another; they are moved to their places.
void dock_bodies(std::span<Party> parties, std::span<Disc> all) {
    warm_up_box2d();
    const std::span<Party> movers = parties.subspan(1);
    std::vector<Vec2> centres;
    std::size_t placed = parties.front().discs.size();
    for (Party& party : movers) {
        slide_in(party, all.first(placed));
        std::ranges::copy(party.discs, all.subspan(placed).begin());
        placed += party.discs.size();
        centres.push_back(centre_of(party.discs));
    }

    Table table(mean_radius(all));
    table.add(parties.front().discs, b2_staticBody);
    std::vector<b2Body*> bodies;
    for (const Party& party : movers)
        bodies.push_back(table.add(party.discs, b2_dynamicBody));
    // The paper's two forces: towards the hotspot, and towards the party that was placed just before.
    table.settle(bodies, docking_steps, [&](std::size_t i) {
        const Vec2 here = centres[i] + table.shift(bodies[i]);
        const Vec2 neighbour = i > 0 ? centres[i - 1] + table.shift(bodies[i - 1]) : Vec2(0);
        return 0.85F * direction(-here) + 0.15F * direction(neighbour - here);
    });

    auto next = all.begin() + std::ssize(parties.front().discs);
    for (std::size_t i = 0; i < movers.size(); ++i)
        for (std::size_t k = 0; k < movers[i].discs.size(); ++k)
            (next++)->centre += table.shift(bodies[i]);
    recentre(all);
    widen_if_overlapping(all);
}

} // namespace

void recentre(std::span<Disc> discs) {
    const Vec2 centre = centre_of(discs);
    for (Disc& disc : discs)
        disc.centre -= centre;
}

void dock(std::span<Party> parties) {
    std::vector<Disc> all;
    for (const Party& party : parties)
        all.insert(all.end(), party.discs.begin(), party.discs.end());
    dock_bodies(parties, all);
    auto next = all.begin();
    for (Party& party : parties)
        for (Disc& disc : party.discs)
            disc = *next++;
}

void close_ranks(std::span<Disc> discs) {
    // A round pack of radius R has a mean squared distance of R² / 2 from its middle.
    constexpr float density = 0.8F;
    constexpr float loosest = 1.35F; // Times the area of a full pack. Up to this, empty seats are kept.
    float area = 0;
    float spread = 0;
    for (const Disc& disc : discs) {
        area += disc.radius * disc.radius;
        spread += (length2(disc.centre) + disc.radius * disc.radius / 2) * disc.radius * disc.radius;
    }
    const float looseness = 2 * spread / area / (area / density);
    if (looseness < loosest)
        return;

    // Start from each disc's own bearing, at the distance that its rank would have in a full pack.
    warm_up_box2d();
    std::vector<Index> order = sequence(discs.size());
    std::ranges::stable_sort(order, {}, [&](Index i) { return length2(discs[i].centre); });
    float inside = 0;
    for (const Index i : order) {
        const float own = discs[i].radius * discs[i].radius;
        discs[i].centre = direction(discs[i].centre, {1, 0}) * std::sqrt((inside + own / 2) / density);
        inside += own;
    }
    Table table(mean_radius(discs));
    std::vector<b2Body*> bodies;
    for (const Disc& disc : discs)
        bodies.push_back(table.add({&disc, 1}, b2_dynamicBody));
    table.settle(bodies, closing_steps,
                 [&](std::size_t i) { return 0.3F * direction(-discs[i].centre - table.shift(bodies[i])); });
    for (std::size_t i = 0; i < discs.size(); ++i)
        discs[i].centre += table.shift(bodies[i]);
    recentre(discs);
    widen_if_overlapping(discs);
}

} // namespace convoy::routeflow
