#include "methods/nlpc/node_values.hpp"

#include "core/text.hpp"

#include <algorithm>
#include <map>

namespace convoy::nlpc {
namespace {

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

/// The columns that the parameters name, as Columns::find() spells them; empty for none.
struct ChosenColumns {
    std::string cluster;
    std::vector<std::string> axes;
    std::vector<std::string> flipped;
    std::string stagger;
    std::string color;
    std::string size;
    std::string label;
};

ChosenColumns choose_columns(const Graph& graph, const Columns& columns, const GraphParams& params) {
    const auto find = [&](const std::string& name, std::string_view setting) {
        return name.empty() ? name : columns.find(name, setting);
    };
    ChosenColumns chosen;
    chosen.cluster =
        find(params.cluster.empty() ? default_cluster_column(graph) : params.cluster, "⟦cluster⟧");
    for (const std::string& name :
         params.axes.empty() ? default_axes(graph, chosen.cluster) : split_list(params.axes))
        chosen.axes.push_back(columns.find(name, "⟦axes⟧"));
    if (chosen.axes.size() < 2)
        throw UsageError("⟦axes⟧ takes two or more columns, with commas between");
    for (const std::string& name : split_list(params.flip))
        chosen.flipped.push_back(find(name, "⟦flip⟧"));
    chosen.stagger = params.stagger_by.empty() ? chosen.axes[0] : find(params.stagger_by, "⟦stagger-by⟧");
    chosen.color = find(params.color, "⟦color⟧");
    chosen.size = find(params.size_by, "⟦size-by⟧");
    chosen.label = find(params.label.empty() ? default_label_column(graph) : params.label, "⟦label⟧");
    return chosen;
}

} // namespace

NodeValues read_node_values(const Graph& graph, Columns& columns, const GraphParams& params,
                            const Colors& colors, const Progress& progress) {
    constexpr double largest_dot = 3; // In normal radii.
    const ChosenColumns chosen = choose_columns(graph, columns, params);
    NodeValues values;
    values.looks.followed = Followed(graph.ids, params.follow, graph.source);

    const auto get = [&](const std::string& name) { return &columns.get(name, progress); };
    values.looks.sizes = size_objects(chosen.size.empty() ? nullptr : get(chosen.size), graph.ids.size(),
                                      {params.radius, graph.ids.size(), largest_dot, graph.source});
    Attribute clusters = *get(chosen.cluster);
    clusters.numbers.clear(); // Numbered or not, they are categories.
    values.clusters = rank_clusters(clusters);
    for (const std::string& name : chosen.axes)
        values.axes.push_back(make_axis(*get(name), std::ranges::count(chosen.flipped, name) > 0));
    values.priorities = make_axis(*get(chosen.stagger), false).heights;
    values.labels = chosen.label.empty() ? nullptr : get(chosen.label);
    values.looks.coloring = encode_color(chosen.color.empty() ? clusters : *get(chosen.color), colors);
    return values;
}

} // namespace convoy::nlpc
