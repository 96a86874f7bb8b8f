#pragma once

#include "core/vec.hpp"
#include "data/attribute.hpp"

// What every kind of data is checked for. Each throws an Error that names `source`.
namespace convoy {

void check_limits(std::string_view source, std::size_t objects, std::size_t points);

/// Each attribute must have `count` values, one for each `thing`.
void check_attributes(std::string_view source, std::span<const Attribute> attributes, std::size_t count,
                      std::string_view thing);

/// Finite, with room to subtract and square.
inline bool is_usable(DVec2 place) {
    return std::abs(place.x) <= 1e100 && std::abs(place.y) <= 1e100;
}

} // namespace convoy
