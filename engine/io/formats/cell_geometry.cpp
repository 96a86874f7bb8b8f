#include "io/formats/cell_geometry.hpp"

#include "core/text.hpp"
#include "data/checks.hpp"
#include "io/formats/geojson.hpp"

namespace convoy {
namespace {

/// The positions between one pair of innermost brackets, with commas between; any third and fourth
/// coordinates are left out.
bool add_wkt_part(std::string_view text, CellGeometry& geometry) {
    std::vector<DVec2> points;
    for (std::size_t end = 0; !text.empty(); text.remove_prefix(std::min(end + 1, text.size()))) {
        end = std::min(text.find(','), text.size());
        const std::string_view position = trimmed(text.substr(0, end));
        const auto xy = parse_numbers<double, 2>(
            position.substr(0, position.find(' ', position.find_first_not_of(' ', position.find(' ')))), ' ');
        if (!xy || !is_usable({(*xy)[0], (*xy)[1]}))
            return false;
        points.emplace_back((*xy)[0], (*xy)[1]);
    }
    geometry.parts.add(points);
    return !points.empty();
}

std::optional<CellGeometry> parse_wkt(std::string_view text) {
    CellGeometry geometry;
    if (const std::size_t end = text.find(';');
        lowered(text.substr(0, 5)) == "srid=" && end != std::string_view::npos) {
        geometry.reference_system =
            parse_numbers<int, 1>(text.substr(5, end - 5), ' ').value_or(std::array{0})[0];
        text.remove_prefix(end + 1);
    }
    std::string kind = lowered(text.substr(0, std::min<std::size_t>(text.find('('), 30)));
    kind.erase(0, kind.starts_with("multi") ? 5 : 0);
    geometry.line = kind.starts_with("linestring");
    if (!geometry.line && !kind.starts_with("point"))
        return std::nullopt;
    if (kind.ends_with(" empty"))
        return geometry;
    std::size_t open = std::string_view::npos;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == ')' && open != std::string_view::npos &&
            !add_wkt_part(text.substr(open + 1, at - open - 1), geometry))
            return std::nullopt;
        open = text[at] == '(' ? at : text[at] == ')' ? std::string_view::npos : open;
    }
    return text.ends_with(')') && !geometry.parts.empty() ? std::optional(geometry) : std::nullopt;
}

std::optional<CellGeometry> parse_json_geometry(std::string_view text) {
    try {
        const Source source{"", std::string(text)};
        const Json json = parse_json(source);
        const Feature feature{source, 1, json};
        CellGeometry geometry;
        bool other = false;
        const auto add = [&](std::string_view type, const Json& coordinates) {
            geometry.line = geometry.line || type == "LineString";
            other = other || type == "Polygon";
            if (!other)
                geometry.parts.add(type == "Point" ? std::vector{feature.position(coordinates)}
                                                   : feature.positions(coordinates));
        };
        if (json.is_array())
            add("LineString", json);
        else
            feature.for_geometries(add);
        return other ? std::nullopt : std::optional(geometry);
    } catch (const Error&) { // It is some other text.
        return std::nullopt;
    }
}

} // namespace

std::optional<CellGeometry> parse_cell_geometry(std::string_view cell) {
    return cell.starts_with('{') || cell.starts_with('[') ? parse_json_geometry(cell) : parse_wkt(cell);
}

} // namespace convoy
