#include <convoy/io/geojson.hpp>

#include <convoy/core/text.hpp>
#include <convoy/data/attribute.hpp>
#include <convoy/data/checks.hpp>

#include <fmt/format.h>

namespace convoy {
namespace {

using Json = Feature::Json;

void visit_geometry(const Feature& feature, const Json& geometry,
                    const std::function<void(std::string_view, const Json&)>& visit) {
    if (geometry.is_null())
        return;
    const std::string type = json_text(json_member(geometry, {"type"}));
    const Json& coordinates = json_member(geometry, {"coordinates"});
    if (type == "GeometryCollection") {
        for (const Json& part : feature.list(json_member(geometry, {"geometries"})))
            visit_geometry(feature, part, visit);
    } else if (type == "MultiPoint" || type == "MultiLineString" || type == "MultiPolygon") {
        for (const Json& part : feature.list(coordinates))
            visit(std::string_view(type).substr(5), part);
    } else if (type == "Point" || type == "LineString" || type == "Polygon") {
        visit(type, coordinates);
    } else {
        throw feature.error(in_quotes(type) + " is not a type of geometry in GeoJSON");
    }
}

} // namespace

std::string Feature::name(std::initializer_list<std::string_view> folded_keys) const {
    for (const std::string_view wanted : folded_keys)
        for (const auto& [key, value] : properties().items())
            if (folded_name(key) == wanted && !json_text(value).empty())
                return json_text(value);
    return json_text(json_member(json, {"id"}));
}

void Feature::for_geometries(const std::function<void(std::string_view, const Json&)>& visit) const {
    visit_geometry(*this, json.contains("geometry") ? json["geometry"] : json, visit);
}

const Json& Feature::list(const Json& coordinates) const {
    if (!coordinates.is_array())
        throw error("found " + shortened(coordinates.dump(), 40) + " where a list of coordinates belongs");
    return coordinates;
}

DVec2 Feature::position(const Json& coordinates) const {
    if (list(coordinates).size() < 2 || !coordinates[0].is_number() || !coordinates[1].is_number() ||
        !is_usable({coordinates[0].get<double>(), coordinates[1].get<double>()}))
        throw error(shortened(coordinates.dump(), 40) + " is not a position, [x, y]");
    return {coordinates[0].get<double>(), coordinates[1].get<double>()};
}

std::vector<DVec2> Feature::positions(const Json& coordinates) const {
    std::vector<DVec2> points;
    for (const Json& point : list(coordinates))
        points.push_back(position(point));
    return points;
}

Error Feature::error(std::string_view cause) const {
    return Error{fmt::format("{}: feature {}: {}", source.name, number, cause)};
}

void for_features(const Source& source, const std::function<void(const Feature&)>& visit) {
    const Json document = first_character(source.text) == '{' ? parse_json(source) : Json();
    const std::string type = json_text(json_member(document, {"type"}));
    if (type.empty() || type == "Topology")
        throw Error(source.name +
                    ": this is not GeoJSON; ogr2ogr -f GeoJSON converts TopoJSON, KML and shapefiles");
    if (type != "FeatureCollection")
        return visit({source, 1, document});
    const Json& features = json_member(document, {"features"});
    if (!features.is_array())
        throw Error(source.name + R"(: a FeatureCollection needs a list "features")");
    for (std::size_t i = 0; i < features.size(); ++i)
        visit({source, i + 1, features[i]});
}

} // namespace convoy
