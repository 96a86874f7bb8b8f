#include "methods/nlpc/solver.hpp"

#include "core/text.hpp"
#include "methods/nlpc/layout.hpp"
#include "methods/nlpc/nodes.hpp"
#include "scene/builder.hpp"
#include "scene/sample.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace convoy::nlpc {
namespace {

const Graph& checked(const Graph& graph) {
    check(graph);
    return graph;
}

/// What a solve takes from the columns.
struct Reading {
    std::vector<Axis> axes;
    std::vector<Index> clusters; ///< For each node, numbered from the largest.
    std::vector<float> priorities;
    const Attribute* labels = nullptr;
    Looks looks;
};

std::vector<Index> rank_clusters(const Attribute& column) {
    std::map<std::string_view, std::size_t> sizes;
    for (const std::string& text : column.texts)
        ++sizes[text];
    std::vector<std::pair<std::string_view, std::size_t>> order(sizes.begin(), sizes.end());
    std::ranges::stable_sort(order, std::greater(), [](const auto& entry) { return entry.second; });
    for (std::size_t rank = 0; rank < order.size(); ++rank)
        sizes[order[rank].first] = rank;
    std::vector<Index> ranks;
    for (const std::string& text : column.texts)
        ranks.push_back(to_index(sizes[text]));
    return ranks;
}

Reading read_columns(const Graph& graph, Columns& columns, const GraphParams& params, const Colors& colors,
                     const Progress& progress) {
    const auto column = [&](const std::string& name, std::string_view flag) -> const Attribute& {
        return columns.get(name, flag, progress);
    };
    Attribute clusters =
        column(params.cluster.empty() ? default_cluster_column(graph) : params.cluster, "--cluster");
    clusters.numbers.clear(); // Numbered or not, they are categories.
    const std::vector<std::string> names =
        params.axes.empty() ? default_axes(graph, clusters.name) : split_list(params.axes);
    if (names.size() < 2)
        throw UsageError("--axes takes two or more columns, with commas between");
    std::vector<const Attribute*> flipped;
    for (const std::string& name : split_list(params.flip))
        flipped.push_back(&column(name, "--flip"));

    Reading reading;
    for (const std::string& name : names)
        reading.axes.push_back(
            make_axis(column(name, "--axes"), std::ranges::count(flipped, &column(name, "--axes")) > 0));
    reading.clusters = rank_clusters(clusters);
    reading.priorities =
        make_axis(column(params.stagger_by.empty() ? names[0] : params.stagger_by, "--stagger-by"), false)
            .heights;
    if (const std::string label = params.label.empty() ? default_label_column(graph) : params.label;
        !label.empty())
        reading.labels = &column(label, "--label");

    Looks& looks = reading.looks;
    looks.coloring = encode_color(params.color.empty() ? clusters : column(params.color, "--color"), colors);
    const std::span<const Attribute> sizing = params.size_by.empty()
                                                  ? std::span<const Attribute>()
                                                  : std::span(&column(params.size_by, "--size-by"), 1);
    looks.sizes = size_objects(
        sizing, graph.ids.size(),
        {params.radius, graph.ids.size(), sizing.empty() ? "" : sizing[0].name, 3, graph.source});
    looks.followed = Followed(graph.ids, params.follow, graph.source);
    return reading;
}

/// Section 3.2: the two views share a centre, and every dot lies between the two axes.
Plot map_views(const Projection& projection, std::span<const DVec2> positions, Reading& reading,
               const GraphParams& params) {
    const Box extent = projection.extent();
    const float height = std::max(extent.size().y, extent.size().x / plot_aspect);
    const Vec2 half = Vec2(plot_aspect * 1.04F, 1) * height / 2.0F;
    Plot plot{{extent.centre() - half, extent.centre() + half}, std::move(reading.axes), {}, {}};
    for (std::size_t node = 0; node < positions.size(); ++node)
        plot.mappings.push_back({projection.to_scene(positions[node]),
                                 {plot.area.min.x, plot.y_of(plot.axes[0].heights[node])},
                                 {plot.area.max.x, plot.y_of(plot.axes[1].heights[node])},
                                 std::min(4 * reading.looks.sizes.radii[node], height / 20)});
    plot.timing =
        time_transition({plot.mappings, reading.priorities, reading.clusters}, plot.axes.size(), params);
    return plot;
}

void add_chapters(SceneData& scene, const Timing& timing) {
    float start = 0;
    for (const auto& [name, end] : {std::pair{"Alignment", timing.aligned},
                                    {"Transformation", timing.transformed},
                                    {"Enrichment", timing.enriched},
                                    {"Accordion", timing.unfolded}})
        if (end > start)
            scene.chapters.push_back(
                {name, std::exchange(start, end), end, scene.colors.category(scene.chapters.size())});
    scene.duration = timing.unfolded;
    scene.poster = timing.unfolded;
}

Solution draw(const Graph& graph, std::span<const DVec2> positions, Reading reading,
              const GraphParams& params, const Look& look) {
    Solution solution;
    SceneData& scene = solution.scene = empty_scene(look);
    const Looks& looks = reading.looks;
    scene.projection = Projection(positions, false, params.bounds);
    scene.radius = looks.sizes.normal;
    const Plot plot = map_views(scene.projection, positions, reading, params);
    const Vec2 margin = Vec2(0.14F * scene.text_scale, 0.05F + 0.06F * scene.text_scale) * plot.area.size().y;
    scene.frame = {plot.area.min - margin, plot.area.max + margin};
    add_chapters(scene, plot.timing);
    for (std::size_t node = 0; node < positions.size(); ++node)
        scene.objects.push_back({graph.ids[node],
                                 reading.clusters[node],
                                 0,
                                 positions[node],
                                 {},
                                 reading.labels ? reading.labels->texts[node] : ""});

    add_links(scene, graph, plot, looks);
    solution.handles.lines = add_nodes(scene, plot, looks, params);
    solution.handles.axes = add_plot_axes(scene, plot);
    add_node_labels(scene, graph, plot, looks);
    std::vector<LegendBlock> legend{looks.coloring.legend};
    if (looks.sizes.legend)
        legend.push_back(*looks.sizes.legend);
    add_legend(scene, legend);

    for (SceneObject& object : scene.objects)
        object.end = scene.projection.to_input(sample_point(scene, object.point, scene.duration));
    for (const Axis& axis : plot.axes)
        solution.axes.push_back(axis.name);
    if (params.reverse)
        reverse(scene);
    return solution;
}

} // namespace

Solver::Solver(const Graph& graph)
    : graph_(checked(graph)), adjacency_(make_adjacency(graph.ids.size(), graph.edges)),
      columns_(graph, adjacency_), positions_(graph.positions) {}

Solution Solver::solve(GraphParams params, Progress& progress, const Look& look) {
    check(parameters(params));
    params = resolve_preset(params);
    std::vector<StepTime> steps;
    const auto step = [&](const char* name, const auto& work) {
        return timed_step(name, progress, steps, work);
    };

    Reading reading =
        step("attributes", [&] { return read_columns(graph_, columns_, params, Colors(look), progress); });
    if (graph_.positions.empty() && (positions_.empty() || seed_ != params.seed)) {
        positions_ = step("layout", [&] { return lay_out(adjacency_, params.seed, progress); });
        seed_ = params.seed;
    }
    Solution solution =
        step("scene", [&] { return draw(graph_, positions_, std::move(reading), params, look); });
    solution.steps = std::move(steps);
    return solution;
}

} // namespace convoy::nlpc
