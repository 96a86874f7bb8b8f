#pragma once

#include "methods/routeflow/layout/disc_packing.hpp"

// Packing for crowds, where a physical simulation would be slow and no single seat is seen.
namespace convoy::routeflow {

/// Whether there are so many discs, of so nearly one size, that a lattice serves better than Box2D.
bool is_crowd(std::span<const Disc> discs);

/// Moves discs onto a round patch of a hexagonal lattice about the origin, keeping their order from bottom to
/// top, and within a row from left to right.
void pour(std::span<Disc> discs);

} // namespace convoy::routeflow
