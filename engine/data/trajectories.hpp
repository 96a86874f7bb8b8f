#pragma once

#include "core/ragged.hpp"
#include "core/vec.hpp"
#include "data/attribute.hpp"

#include <string>
#include <vector>

namespace convoy {

/// Objects and the tracks that they took.
struct Trajectories {
    std::string source;                ///< Where they came from, for messages.
    std::vector<std::string> ids;      ///< One for each object, in order of first appearance.
    Ragged<DVec2> fixes;               ///< Each object's positions in time order; at least one.
    std::vector<Attribute> attributes; ///< What objects can be coloured, sized or labelled by.
    bool geographic = false;           ///< x is longitude and y is latitude, in degrees.
    std::size_t skipped_rows = 0;      ///< Rows of the file that gave no fix.
    std::size_t fixes_per_row = 1;     ///< 2 if each row of the file was a whole trip.
    Ragged<double> times{};            ///< Of the fixes, in seconds, or none at all. They must not fall.
    bool dated = false;                ///< The times count from 1970, in UTC.

    [[nodiscard]] std::size_t size() const { return ids.size(); }
    /// Appends an object.
    void add(std::string id, const std::vector<DVec2>& track);
};

/// Keeps the objects with these ids, or all if there are none. Throws an Error at an id that there is not.
Trajectories keep_only(Trajectories data, const std::vector<std::string>& ids);

/// Throws an Error, naming the object, unless the data can be animated.
void check(const Trajectories& data);

} // namespace convoy
