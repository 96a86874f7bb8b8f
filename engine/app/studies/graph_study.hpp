#pragma once

#include "app/study.hpp"

namespace convoy {

Command graph_command();

} // namespace convoy
