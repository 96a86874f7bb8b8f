#pragma once

#include <convoy/app/study.hpp>

namespace convoy {

Command routes_command();

} // namespace convoy
