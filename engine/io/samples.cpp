#include <convoy/io/samples.hpp>

#include <embedded_io.hpp>
#include <nlohmann/json.hpp>

namespace convoy::samples {
namespace {

Ragged<DVec2> polygon_of(const nlohmann::json& rings) {
    Ragged<DVec2> polygon;
    for (const nlohmann::json& ring : rings) {
        std::vector<DVec2> points;
        for (const nlohmann::json& point : ring)
            points.emplace_back(point.at(0).get<double>(), point.at(1).get<double>());
        points.pop_back(); // GeoJSON repeats the first.
        polygon.add(points);
    }
    return polygon;
}

Regions parse_countries() {
    const auto document = nlohmann::json::parse(embedded::countries_geojson());
    Regions regions;
    for (const nlohmann::json& feature : document.at("features")) {
        Region& region = regions.emplace_back();
        region.name = feature.at("properties").at("name");
        const nlohmann::json& geometry = feature.at("geometry");
        if (geometry.at("type") == "Polygon")
            region.polygons.push_back(polygon_of(geometry.at("coordinates")));
        else
            for (const nlohmann::json& rings : geometry.at("coordinates"))
                region.polygons.push_back(polygon_of(rings));
    }
    return regions;
}

} // namespace

Source storms() {
    return {"storms.csv", std::string(embedded::storms_csv())};
}

Source gapminder() {
    return {"gapminder.csv", std::string(embedded::gapminder_csv())};
}

Source miserables() {
    return {"miserables.json", std::string(embedded::miserables_json())};
}

const Regions& countries() {
    static const Regions regions = parse_countries();
    return regions;
}

} // namespace convoy::samples
