#include "io/readers/samples.hpp"

#include "io/readers/read_floor_plan.hpp"

#include <embedded_io_readers.hpp>

namespace convoy::samples {

Source storms() {
    return {"storms.csv", std::string(embedded::storms_csv())};
}

Source flights() {
    return {"us-flights.csv", std::string(embedded::us_flights_csv())};
}

Source gapminder() {
    return {"gapminder.csv", std::string(embedded::gapminder_csv())};
}

Source miserables() {
    return {"miserables.json", std::string(embedded::miserables_json())};
}

const Regions& countries() {
    static const Regions regions =
        parse_floor_plan({"countries.geojson", std::string(embedded::countries_geojson())}, {}).regions;
    return regions;
}

} // namespace convoy::samples
