#pragma once

#include <cstdint>

namespace convoy {

/// Whether tracks meet at a place, or part there.
enum class HotspotKind : std::uint8_t { converging, diverging };

} // namespace convoy
