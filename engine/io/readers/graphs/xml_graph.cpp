#include "core/text.hpp"
#include "io/formats/xml_document.hpp"
#include "io/readers/graphs/raw_graph.hpp"
#include "io/table/numbers.hpp"

#include <fmt/format.h>

#include <cmath>

namespace convoy {
namespace {

/// The attributes that a file declares for its nodes.
class Declarations {
public:
    void add(pugi::xml_node declaration, const char* title_attribute) {
        const std::string id = declaration.attribute("id").value();
        names_[id] = declaration.attribute(title_attribute).as_string(id.c_str());
        if (const pugi::xml_node fallback = child_called(declaration, "default"))
            defaults_.emplace_back(names_[id], fallback.text().get());
    }

    void set_defaults(Records& records) const {
        for (const auto& [name, value] : defaults_)
            records.set(name, value);
    }

    void set(Records& records, const std::string& id, std::string_view value) const {
        const auto found = names_.find(id);
        records.set(found == names_.end() ? id : found->second, trimmed(value));
    }

private:
    std::unordered_map<std::string, std::string> names_;
    std::vector<std::pair<std::string, std::string>> defaults_;
};

/// yEd keeps a node's place and label in elements of its own, with y running down.
void read_yed_graphics(pugi::xml_node data, Records& records) {
    for_elements(data, "Geometry", [&](pugi::xml_node box) {
        const auto middle = [&](const char* corner, const char* side) {
            return box.attribute(corner).as_double() + box.attribute(side).as_double() / 2;
        };
        records.set("x", fmt::format("{}", middle("x", "width")));
        records.set("y", fmt::format("{}", -middle("y", "height")));
    });
    for_elements(data, "NodeLabel", [&](pugi::xml_node label) { records.set("label", label.text().get()); });
}

void read_graphml_node(pugi::xml_node node, const Declarations& declared, Records& records) {
    for (const pugi::xml_node data : node) {
        if (local_name(data) == "data" && data.first_child().type() == pugi::node_element)
            read_yed_graphics(data, records);
        else if (local_name(data) == "data")
            declared.set(records, data.attribute("key").value(), data.text().get());
    }
}

void read_gexf_node(pugi::xml_node node, const Declarations& declared, Records& records) {
    if (const pugi::xml_attribute label = node.attribute("label"))
        records.set("label", label.value());
    for (const pugi::xml_node value :
         child_called(node, "attvalues")) // GEXF 1.0 has id where later ones have for.
        if (local_name(value) == "attvalue")
            declared.set(records, value.attribute("for").as_string(value.attribute("id").value()),
                         value.attribute("value").value());
    if (const pugi::xml_node position = child_called(node, "position"))
        for (const char* axis : {"x", "y"})
            records.set(axis, position.attribute(axis).value());
    if (const pugi::xml_node size = child_called(node, "size"))
        records.set(stored_size_column, size.attribute("value").value());
    if (const pugi::xml_node color = child_called(node, "color"))
        records.set(stored_color_column,
                    color.attribute("hex")
                        ? color.attribute("hex").value()
                        : fmt::format("#{:02x}{:02x}{:02x}", color.attribute("r").as_uint(),
                                      color.attribute("g").as_uint(), color.attribute("b").as_uint()));
}

/// An edge says so itself, or else the graph around it does.
bool is_directed(pugi::xml_node edge) {
    if (const pugi::xml_attribute own = edge.attribute("directed"))
        return own.as_bool();
    const char* kind = edge.attribute("type").value();
    for (pugi::xml_node around = edge.parent(); around && *kind == '\0'; around = around.parent())
        kind = around.attribute("edgedefault").as_string(around.attribute("defaultedgetype").value());
    return std::string_view(kind) == "directed";
}

/// `key` is GraphML's declaration of the weight, if there is one.
std::optional<double> weight_of(pugi::xml_node edge, pugi::xml_node key) {
    if (!key)
        return parse_number(edge.attribute("weight").value(), '.');
    const pugi::xml_node own = edge.find_child_by_attribute("key", key.attribute("id").value());
    return parse_number(trimmed((own ? own : child_called(key, "default")).text().get()), '.');
}

} // namespace

RawGraph read_xml_graph(const Source& source) {
    const XmlDocument document(source);
    const bool graphml = local_name(document.root()) == "graphml";

    RawGraph raw;
    Declarations declared;
    pugi::xml_node weight_key;
    for_elements(document.root(), graphml ? "key" : "attribute", [&](pugi::xml_node declaration) {
        const std::string_view domain = graphml ? declaration.attribute("for").as_string("all")
                                                : declaration.parent().attribute("class").value();
        if (domain == "node" || domain == "all")
            declared.add(declaration, graphml ? "attr.name" : "title");
        if (std::string_view(declaration.attribute(graphml ? "attr.type" : "type").value()) == "string")
            raw.text_columns.emplace_back(declaration.attribute(graphml ? "attr.name" : "title").value());
        if (graphml && domain != "node" && lowered(declaration.attribute("attr.name").value()) == "weight")
            weight_key = declaration;
    });
    const auto required = [&](pugi::xml_node element, const char* name) {
        if (*element.attribute(name).value() == '\0')
            throw Error(
                fmt::format("{}: this {} has no {}", document.place(element), local_name(element), name));
        return std::string(element.attribute(name).value());
    };

    Records records;
    for_elements(document.root(), "node", [&](pugi::xml_node node) {
        ++records.rows;
        raw.ids.push_back(required(node, "id"));
        declared.set_defaults(records);
        (graphml ? read_graphml_node : read_gexf_node)(node, declared, records);
    });
    raw.nodes.emplace(source.name, std::move(records), "node");
    for_elements(document.root(), "edge", [&](pugi::xml_node edge) {
        raw.edges.push_back({required(edge, "source"), required(edge, "target"), is_directed(edge),
                             weight_of(edge, weight_key).value_or(std::nan(""))});
    });
    for_elements(document.root(), "hyperedge", [&](pugi::xml_node edge) {
        throw Error(document.place(edge) +
                    ": hyperedges cannot be drawn; replace each by a node with plain edges");
    });
    return raw;
}

} // namespace convoy
