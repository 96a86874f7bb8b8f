#include "io/formats/json_document.hpp"
#include "io/readers/graphs/raw_graph.hpp"

#include <fmt/format.h>

#include <unordered_set>

namespace convoy {
namespace {

void add_fields(Records& records, const Json& object, const std::string& prefix) {
    for (const auto& [key, value] : object.items()) {
        if (value.is_object()) // graphology and Cytoscape keep attributes one level down.
            add_fields(records, value,
                       key == "attributes" || key == "data" || key == "position" ? prefix
                                                                                 : prefix + key + '.');
        else if (key == "pos" && value.is_array() && value.size() >= 2)
            add_fields(records, {{"x", value[0]}, {"y", value[1]}}, prefix);
        else
            records.set(prefix + key, json_text(value));
    }
}

/// Cytoscape keeps even ids and ends under "data".
const Json& fields_of(const Json& element, const char* key) {
    const Json& data = json_member(element, {"data"});
    return !element.contains(key) && data.contains(key) ? data : element;
}

/// d3 replaces an edge's ends by the nodes themselves once it has run.
const Json& end_of(const Json& edge, bool source) {
    const Json& fields = fields_of(edge, "source");
    const Json& end =
        source ? json_member(fields, {"source", "from"}) : json_member(fields, {"target", "to"});
    return end.is_object() ? json_member(end, {"id", "index", "name"}) : end;
}

/// The place in a list that a whole number, such as 2 or 2.0, stands for.
std::optional<std::size_t> as_place(const Json& value) {
    const double number = value.is_number() ? value.get<double>() : -1;
    return number >= 0 && number < 1e18 && number == std::floor(number)
               ? std::optional(static_cast<std::size_t>(number))
               : std::nullopt;
}

/// NetworkX's adjacency_data() has a list of neighbours for each node, in which an edge with no direction
/// comes twice. Null if there are no such lists.
Json edges_in_lists(const Json& nodes, const Json& lists, bool directed) {
    if (!nodes.is_array() || !lists.is_array() || lists.size() != nodes.size())
        return {};
    Json edges = Json::array();
    std::unordered_set<std::string> done;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Json& id = json_member(nodes[i], {"id"});
        for (const Json& neighbour : lists[i])
            if (const Json& other = json_member(neighbour, {"id"});
                directed || !done.contains(json_text(other)))
                edges.push_back(
                    {{"source", id}, {"target", other}, {"weight", json_member(neighbour, {"weight"})}});
        done.insert(json_text(id));
    }
    return edges;
}

} // namespace

RawGraph read_node_link(const Source& source) {
    const Json document = parse_json(source);
    const Json& root = document.contains("nodes") ? document : json_member(document, {"elements", "graph"});
    const Json& nodes = json_member(root, {"nodes"});
    const Json listed =
        edges_in_lists(nodes, json_member(root, {"adjacency"}), json_member(root, {"directed"}) == true);
    const Json& edges = listed.is_null() ? json_member(root, {"links", "edges"}) : listed;
    if (!nodes.is_array() || !edges.is_array())
        throw Error(source.name + R"(: a graph in JSON needs a list "nodes", and a list "links" or "edges")");

    RawGraph raw;
    Records records;
    std::unordered_set<std::string> declared;
    std::unordered_set<std::string> taken;
    for (const Json& node : nodes) {
        ++records.rows;
        if (node.is_object())
            add_fields(records, node, "");
        const Json& id = node.is_object() ? json_member(fields_of(node, "id"), {"id", "key"}) : node;
        if (!id.is_null())
            declared.insert(json_text(id));
        // Without an id, a node goes by its name, which need not be its alone.
        std::string name = json_text(id.is_null() ? json_member(node, {"name", "label"}) : id);
        if (id.is_null() && (name.empty() || !taken.insert(name).second))
            name = fmt::format("{}{}{}", name, name.empty() ? "" : " #", raw.ids.size());
        raw.ids.push_back(std::move(name));
    }
    raw.nodes.emplace(source.name, std::move(records), "node");

    // Numbers are ids if the nodes have all of them as ids, and otherwise places in the list of nodes.
    const auto ends_all = [&](const auto& holds) {
        return std::ranges::all_of(
            edges, [&](const Json& edge) { return holds(end_of(edge, true)) && holds(end_of(edge, false)); });
    };
    const bool numeric_ids =
        std::ranges::any_of(nodes, [](const Json& node) { return json_member(node, {"id"}).is_number(); });
    const bool by_index =
        ends_all([](const Json& end) { return as_place(end).has_value(); }) &&
        !ends_all([&](const Json& end) { return declared.contains(json_text(end)); }) &&
        (!numeric_ids || ends_all([&](const Json& end) { return as_place(end) < nodes.size(); }));
    const bool directed = json_member(root, {"directed"}) == true ||
                          json_member(json_member(root, {"options"}), {"type"}) == "directed";
    for (const Json& edge : edges) {
        const auto id_of = [&](const Json& end) {
            if (end.is_null() || (by_index && as_place(end) >= nodes.size()))
                throw Error(fmt::format(
                    "{}: edge {} {}", source.name, raw.edges.size() + 1,
                    end.is_null() ? R"(lacks its "source" or its "target")"
                                  : fmt::format("leads to node {}, but they are numbered from 0 to {}",
                                                end.dump(), std::ssize(nodes) - 1)));
            return by_index ? raw.ids[as_place(end).value_or(0)] : json_text(end);
        };
        const Json& inner = json_member(edge, {"attributes", "data"});
        const Json& weight = json_member(inner.contains("weight") ? inner : edge, {"weight", "value"});
        raw.edges.push_back({id_of(end_of(edge, true)), id_of(end_of(edge, false)),
                             directed && json_member(edge, {"undirected"}) != true});
        if (weight.is_number())
            raw.edges.back().weight = weight.get<double>();
    }
    return raw;
}

} // namespace convoy
