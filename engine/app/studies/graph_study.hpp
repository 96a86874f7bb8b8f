#pragma once

#include <convoy/app/study.hpp>

namespace convoy {

Command graph_command();

} // namespace convoy
