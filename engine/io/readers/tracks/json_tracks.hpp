#pragma once

#include "data/trajectories.hpp"
#include "io/text/source.hpp"

namespace convoy {

/// The tracks of JSON of the form [[[x, y], ...], ...]. Their ids are their places in the list, from 0.
Trajectories tracks_from_json(const Source& source, const NoteSink& note);

} // namespace convoy
