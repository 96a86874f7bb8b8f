// Degenerate data, and any allowed parameters, through every method.

#include "support.hpp"

#include "core/random.hpp"
#include "metrics/time_series.hpp"

#include "core/parameter.hpp"
#include "methods/geotopo/params.hpp"
#include "methods/nlpc/params.hpp"
#include "methods/rhombus/params.hpp"
#include "methods/routeflow/params.hpp"
#include "scene/sample.hpp"
#include <convoy/convoy.hpp>

#include <fmt/format.h>

using namespace convoy;

namespace {

/// Makes data that has a fault of one kind or another.
class Mischief {
public:
    explicit Mischief(std::uint32_t seed) : random_(seed) {}

    template <class T>
    T one_of(std::initializer_list<T> options) {
        return options.begin()[random_.below(options.size())];
    }
    std::size_t count() { return one_of<std::size_t>({1, 1, 2, 2, 3, 5, 9, 30}); }
    Index below(std::size_t count) { return to_index(random_.below(count)); }

    DVec2 place() {
        if (geographic_)
            return {one_of({-180.0, 180.0, 179.999, 0.0, 360.0, random_.uniform(-180, 180)}),
                    one_of({90.0, -90.0, 0.0, random_.uniform(-90, 90)})};
        const DVec2 free(random_.uniform(), random_.uniform());
        const std::array<DVec2, 6> shapes{
            DVec2(0), {free.x, 0}, {0, free.y}, DVec2(free.x), glm::round(free * 2.0), free};
        return origin_ + scale_ * (random_.below(40) == 0 ? 1e6 : 1) * shapes.at(shape_);
    }

    std::vector<Attribute> attributes(std::size_t count) {
        Attribute numbers{"n", {}, {}};
        Attribute texts{"t", {}, {}};
        const double usual = one_of({0.0, -3.0, 1e-300, 1e300, std::nan("")});
        for (std::size_t i = 0; i < count; ++i) {
            numbers.numbers.push_back(one_of({usual, usual, usual, -usual, 1.0}));
            numbers.texts.push_back(
                fmt::format("{:.3g}", std::isnan(numbers.numbers.back()) ? 0 : numbers.numbers.back()));
            texts.texts.emplace_back(one_of({"", "<&>", "é"}));
        }
        return {numbers, texts};
    }

    Trajectories tracks() {
        Trajectories data;
        data.geographic = geographic_ = random_.below(4) == 0;
        const double pace = one_of({0.0, 1e-9, 1.0, 1e9});
        std::vector<DVec2> fixes;
        for (std::size_t left = count(); left > 0; --left) {
            if (fixes.empty() || random_.below(3) > 0) { // Otherwise it is the track before, over again.
                fixes.resize(count());
                std::ranges::generate(fixes, [&] { return place(); });
            }
            fixes.back() = random_.below(4) == 0 ? fixes.front() : fixes.back();
            data.add(std::to_string(left), fixes);
            std::vector<double> times{0};
            while (times.size() < fixes.size())
                times.push_back(times.back() + pace * one_of({0, 1, 1000}));
            data.times.add(times);
        }
        data.attributes = attributes(data.size());
        return data;
    }

    /// Ends of ranges, and any choice.
    void tamper(std::span<const Parameter> parameters) {
        for (const Parameter& parameter : parameters) {
            const auto* name = std::get_if<Name>(&parameter.field);
            if (random_.below(3) > 0 || parameter.name.ends_with("scale") ||
                parameter.section == input_section)
                continue;
            if (parameter.name.ends_with("axis") &&
                random_.below(4) > 0) // A column may well have no value to show.
                continue;
            if (const auto* options = std::get_if<Choice>(&parameter.field))
                options->set(random_.below(options->names.size()));
            else if (std::holds_alternative<bool*>(parameter.field))
                parameter.parse("on");
            else if (!name)
                parameter.parse(fmt::format("{}", one_of({parameter.range.min, parameter.range.max})));
            else if (name->kind <= NameKind::numeric_column || name->kind == NameKind::ids)
                parameter.parse(name->kind == NameKind::ids      ? "1"
                                : name->kind == NameKind::column ? one_of({"n", "t"})
                                                                 : "n");
        }
    }

private:
    Random random_;
    std::size_t shape_ = random_.below(6);
    double scale_ = one_of({1.0, 1.0, 1e-12, 1e-200, 1e12, 1e90});
    DVec2 origin_{one_of({0.0, 0.0, -1e9})};
    bool geographic_ = false;
};

bool all_finite(const SceneData& scene) {
    const auto finite = [](Vec2 v) { return std::isfinite(v.x + v.y); };
    const auto keys = [&](const Key& key) {
        return std::isfinite(key.time) && finite(key.point + key.in + key.out);
    };
    const auto styles = [](const StyleKey& key) {
        return std::isfinite(key.time + key.size + key.color.r + key.color.a);
    };
    bool sound = scene.duration > 0 && std::isfinite(scene.duration) && finite(scene.frame.size()) &&
                 scene.frame.longer_side() > 0 && std::ranges::all_of(scene.splines.values(), keys) &&
                 std::ranges::all_of(scene.styles.values(), styles) &&
                 std::ranges::all_of(scene.points, finite, &Point::base) &&
                 std::ranges::all_of(scene.routes.values(), finite);
    for (int k = 0; k <= 8; ++k)
        for (const DVec2 place : sample_objects(scene, static_cast<double>(scene.duration) * k / 8))
            sound = sound && std::isfinite(place.x + place.y);
    for (const Series& series : measure_over_time(scene, 5, Progress()))
        sound = sound && std::ranges::all_of(series.values, [](float value) { return std::isfinite(value); });
    return sound;
}

/// A method may refuse data, but only the odd case. CONVOY_SEEDS in the environment asks for more than the
/// usual 150.
template <class Solve>
void for_seeds(const Solve& solve) {
    const char* wanted = std::getenv("CONVOY_SEEDS");
    const auto seeds = static_cast<std::uint32_t>(wanted ? std::stoul(wanted) : 150);
    std::uint32_t refused = 0;
    std::string causes;
    for (std::uint32_t seed = 0; seed < seeds; ++seed) {
        CAPTURE(seed);
        Mischief mischief(seed);
        try {
            const SceneData scene =
                solve(mischief); // Outside the check, which would take a refusal for a failure.
            CHECK(all_finite(scene));
        } catch (const Error& error) {
            ++refused;
            causes += fmt::format("{}: {}\n", seed, error.what());
        }
    }
    CHECK_MESSAGE(refused <= seeds / 20, causes);
}

} // namespace

TEST_CASE("degenerate tracks give finite routes with exact ends") {
    for_seeds([](Mischief& mischief) {
        const Trajectories data = mischief.tracks();
        RouteFlowParams params;
        mischief.tamper(routeflow::parameters(params));
        SceneData scene = test::data_of(route_flow(data, params));
        CHECK(sample_objects(scene, 0).back() == data.fixes[data.size() - 1].front());
        CHECK(sample_objects(scene, scene.duration).front() == data.fixes[0].back());
        return scene;
    });
}

TEST_CASE("degenerate points give a finite chart") {
    for_seeds([](Mischief& mischief) {
        PointFrames data;
        data.steps.resize(mischief.one_of<std::size_t>({1, 2, 2, 4}));
        for (std::size_t step = 0; step < data.steps.size(); ++step)
            data.steps[step] = std::to_string(step);
        for (std::size_t left = mischief.count(); left > 0; --left) {
            for (Index step = 0, sure = mischief.below(data.steps.size()); step < data.steps.size(); ++step)
                if (step == sure || mischief.below(4) > 0)
                    data.observations.push_back({to_index(data.ids.size()), step, mischief.place()});
            data.ids.push_back(std::to_string(left));
        }
        data.attributes = mischief.attributes(data.observations.size());
        RhombusParams params;
        mischief.tamper(rhombus::parameters(params));
        return test::data_of(rhombus_model(data, params));
    });
}

TEST_CASE("degenerate graphs give a finite transition") {
    for_seeds([](Mischief& mischief) {
        Graph graph;
        const bool placed = mischief.below(2) == 0;
        for (std::size_t left = mischief.count(); left > 0; --left) {
            graph.ids.push_back(std::to_string(left));
            if (placed)
                graph.positions.push_back(mischief.place());
        }
        const std::size_t hubs = mischief.one_of<std::size_t>({1, graph.ids.size()});
        for (std::size_t left = mischief.one_of<std::size_t>({0, 1, 4, 200}); left > 0; --left)
            graph.edges.push_back({mischief.below(hubs), mischief.below(graph.ids.size())});
        graph.attributes = mischief.attributes(graph.ids.size());
        GraphParams params;
        mischief.tamper(nlpc::parameters(params));
        return test::data_of(graph_transition(graph, params));
    });
}

TEST_CASE("degenerate tracks over degenerate regions give a finite map") {
    for_seeds([](Mischief& mischief) {
        const Trajectories data = mischief.tracks();
        FloorPlan plan;
        for (std::size_t left = mischief.count() - 1; left > 0;
             --left) { // Flat, crossing themselves and each other.
            std::vector<DVec2> ring(mischief.count() + 2);
            std::ranges::generate(ring, [&] { return mischief.place(); });
            Region& region = plan.regions.emplace_back(Region{mischief.one_of({"", "hall", "a,b"}), {}});
            for (std::size_t rings = mischief.one_of<std::size_t>({1, 1, 2}); rings > 0; --rings)
                (region.polygons.empty() ? region.polygons.emplace_back() : region.polygons.back()).add(ring);
            if (mischief.below(4) == 0)
                plan.doors.push_back(mischief.place());
        }
        GeoTopoParams params;
        mischief.tamper(geotopo::parameters(params));
        params.morph_from = params.view == GeoTopoView::both ? MorphFrom::none : params.morph_from;
        return test::data_of(geo_topo_map(data, plan, params));
    });
}
