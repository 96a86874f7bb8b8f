#pragma once

#include "app/study.hpp"

namespace convoy {

Command scatter_command();

} // namespace convoy
