#pragma once

#include "document/command.hpp"

namespace convoy {

/// Each that engine/CMakeLists.txt registers, in that order.
Commands commands();

} // namespace convoy
