#pragma once

#include "core/ragged.hpp"
#include "core/vec.hpp"
#include "data/attribute.hpp"

#include <string>
#include <vector>

namespace convoy {

/// Where one object is at one time step.
struct Observation {
    Index object = 0;
    Index step = 0;
    DVec2 place{0};
};

/// A scatter plot at several time steps. An object need not be in all of them.
struct PointFrames {
    std::string source;                    ///< Where they came from, for messages.
    std::vector<std::string> ids;          ///< One for each object, in order of first appearance.
    std::vector<std::string> steps;        ///< The name of each time step, in order.
    std::vector<Observation> observations; ///< At most one for an object at a step.
    std::vector<Attribute> attributes;     ///< With a value for each observation.
    std::string x_title = "x";
    std::string y_title = "y";
    std::vector<Index> rows; ///< For each observation, its row of the file; empty if there was no file.
    std::size_t file_rows = 0;
};

/// Throws an Error, naming the object, unless the data can be animated.
void check(const PointFrames& data);

} // namespace convoy
