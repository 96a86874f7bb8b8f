#include "methods/nlpc/columns.hpp"

#include "core/text.hpp"
#include "methods/nlpc/centrality.hpp"
#include "methods/nlpc/communities.hpp"

#include <algorithm>
#include <unordered_set>

namespace convoy::nlpc {
namespace {

// Betweenness is near 0 for most nodes, so on one of the first two axes it would pile their lines up.
constexpr std::array<std::string_view, 5> measures{"degree", "closeness", "clustering", "betweenness",
                                                   "pagerank"};
constexpr std::array<std::string_view, 3> further_measures{"in-degree", "out-degree", "strength"};
constexpr std::string_view community_column = "community";

const Attribute* first_called(const Graph& graph, std::initializer_list<std::string_view> folded_names) {
    for (const std::string_view name : folded_names)
        for (const Attribute& attribute : graph.attributes)
            if (folded_name(attribute.name) == name)
                return &attribute;
    return nullptr;
}

bool is_drawing_hint(const Graph& graph, const std::string& folded) {
    // Gephi writes each node's colour and size as r, g, b and size; d3 adds index, vx, vy, fx and fy.
    if (folded == "r" || folded == "g" || folded == "b" || folded == "size")
        return first_called(graph, {"r"}) && first_called(graph, {"g"}) && first_called(graph, {"b"});
    constexpr std::array<std::string_view, 16> hints{"id", "key",   "nodeid", "index",  "label", "name",
                                                     "x",  "y",     "z",      "vx",     "vy",    "fx",
                                                     "fy", "color", "colour", "timeset"};
    return std::ranges::count(hints, folded) > 0;
}

/// Numbers do; text does if it has few enough values to be categories.
bool makes_an_axis(const Graph& graph, const Attribute& attribute) {
    constexpr std::size_t most_categories = 30;
    std::unordered_set<std::string_view> values;
    for (std::size_t i = 0; i < attribute.texts.size() && values.size() <= most_categories; ++i)
        if (!attribute.texts[i].empty())
            values.insert(attribute.texts[i]);
    return !values.empty() && attribute.texts != graph.ids &&
           ((attribute.numeric() && !attribute.codes) || values.size() <= most_categories);
}

} // namespace

std::string Columns::find(const std::string& name, std::string_view setting) const {
    const std::vector<std::string> names = column_names(graph_, false);
    const bool long_form =
        folded_name(name) == "clusteringcoefficient" && !first_called(graph_, {"clusteringcoefficient"});
    return names[find_name(names, long_form ? "clustering" : name, graph_.source, setting)];
}

const Attribute& Columns::get(const std::string& name, const Progress& progress) {
    if (const auto own = std::ranges::find(graph_.attributes, name, &Attribute::name);
        own != graph_.attributes.end())
        return *own;
    if (std::ranges::count(derived_, name, &Attribute::name) == 0)
        derive(name, progress);
    return *std::ranges::find(derived_, name, &Attribute::name);
}

void Columns::derive(std::string_view name, const Progress& progress) {
    const auto add = [&](std::string_view title, std::vector<double> numbers) {
        std::vector<std::string> texts(numbers.size());
        std::ranges::transform(numbers, texts.begin(), compact_number);
        derived_.push_back({std::string(title), std::move(texts), std::move(numbers)});
    };
    if (name.ends_with("degree") ||
        name == "strength") { // Every end of an edge counts, so a loop counts twice.
        std::vector<double> sums(graph_.ids.size());
        for (std::size_t edge = 0; edge < edges_.size(); ++edge) {
            const double amount = name == "strength" ? edges_.weight(edge) : 1;
            sums[edges_.ends(edge)[0]] += edges_.directed(edge) && name == "in-degree" ? 0 : amount;
            sums[edges_.ends(edge)[1]] += edges_.directed(edge) && name == "out-degree" ? 0 : amount;
        }
        add(name, std::move(sums));
    } else if (name == "clustering") {
        add(name, clustering_coefficients(adjacency_, progress));
    } else if (name == "pagerank") {
        add(name, page_ranks(adjacency_, edges_.ties(adjacency_, true), progress));
    } else if (name == community_column) {
        Attribute labels{std::string(name), {}, {}};
        for (const Index number : detect_communities(adjacency_, edges_.ties(adjacency_, false), progress))
            labels.texts.push_back(std::to_string(number + 1));
        derived_.push_back(std::move(labels));
    } else {
        PathCentrality paths = path_centrality(adjacency_, progress);
        add("betweenness", std::move(paths.betweenness));
        add("closeness", std::move(paths.closeness));
    }
}

std::vector<std::string> column_names(const Graph& graph, bool numeric_only) {
    std::vector<std::string> names;
    for (const Attribute& attribute : graph.attributes)
        if (attribute.numeric() || !numeric_only)
            names.push_back(attribute.name);
    for (const std::string_view name : measures)
        if (!first_called(graph, {name}))
            names.emplace_back(name);
    for (const std::string_view name : further_measures)
        if (!first_called(graph, {folded_name(name)}))
            names.emplace_back(name);
    if (!numeric_only && !first_called(graph, {community_column}))
        names.emplace_back(community_column);
    return names;
}

std::string default_cluster_column(const Graph& graph) {
    const Attribute* found =
        first_called(graph, {"cluster", community_column, "group", "modularityclass", "module", "partition"});
    return found ? found->name : std::string(community_column);
}

std::string default_label_column(const Graph& graph) {
    const Attribute* found = first_called(graph, {"label", "name"});
    return found ? found->name : "";
}

std::vector<std::string> default_axes(const Graph& graph, const std::string& cluster, bool directed) {
    constexpr std::size_t most_axes = 12;
    std::vector<std::string> axes;
    for (const Attribute& attribute : graph.attributes) {
        const std::string folded = folded_name(attribute.name);
        if (axes.size() < most_axes && folded != folded_name(cluster) &&
            attribute.name != default_cluster_column(graph) && !is_drawing_hint(graph, folded) &&
            makes_an_axis(graph, attribute))
            axes.push_back(attribute.name);
    }
    std::vector<std::string_view> derived(measures.begin(), measures.end());
    if (directed) {
        derived.front() = "out-degree";
        derived.insert(derived.begin(), "in-degree");
    }
    if (axes.size() < 2)
        for (const std::string_view name : derived)
            if (axes.empty() || folded_name(axes.front()) != folded_name(name))
                axes.emplace_back(name);
    return axes;
}

} // namespace convoy::nlpc
