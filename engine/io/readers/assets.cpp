#include "io/readers/assets.hpp"

#include "io/readers/read_floor_plan.hpp"

#include <convoy/error.hpp>

#include <embedded_io_readers.hpp>

namespace convoy {

Source read_asset(std::string_view name) {
    for (const auto& [file, bytes] : embedded::io_readers_files)
        if (file == name)
            return {std::string(name), std::string(bytes())};
    throw Error("no file " + std::string(name) + " is built in");
}

const Regions& world_countries() {
    static const Regions regions = parse_floor_plan(read_asset("countries.geojson"), {}).regions;
    return regions;
}

} // namespace convoy
