#pragma once

#include <convoy/app/study.hpp>

namespace convoy {

Command scatter_command();

} // namespace convoy
