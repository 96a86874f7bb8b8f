#pragma once

#include "app/study.hpp"

namespace convoy {

Command routes_command();

} // namespace convoy
