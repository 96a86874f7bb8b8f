#pragma once

#include "data/regions.hpp"
#include "io/text/source.hpp"

/// The files of assets/ that are compiled in.
namespace convoy::samples {

/// Atlantic storm tracks, as a table with a row per fix.
Source storms();

/// Flights within the United States, as a table with a row per trip.
Source flights();

/// Gapminder's countries, as a table with a row per country and year.
Source gapminder();

/// The characters of Les Misérables, as node-link JSON.
Source miserables();

/// The world's countries, in degrees. Parsed on the first call.
const Regions& countries();

} // namespace convoy::samples
