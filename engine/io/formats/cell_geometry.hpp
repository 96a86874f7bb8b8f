#pragma once

#include "core/ragged.hpp"
#include "core/vec.hpp"

#include <optional>
#include <string_view>

namespace convoy {

/// The points or the lines in one cell of a table.
struct CellGeometry {
    Ragged<DVec2> parts;
    bool line = false;
    int reference_system = 0; ///< EPSG's code, if the cell gives one.
};

/// Reads a point, a line or several of either as WKT, as GeoJSON, or as a JSON list of positions.
std::optional<CellGeometry> parse_cell_geometry(std::string_view cell);

/// Whether EPSG's reference system of this code is in degrees. 0 stands for none given.
constexpr bool is_in_degrees(int code) {
    return code == 0 || (code >= 4000 && code < 5000) || code == 6318 || code == 6668 || code == 7844;
}

} // namespace convoy
