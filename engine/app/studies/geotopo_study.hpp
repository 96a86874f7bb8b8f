#pragma once

#include "app/study.hpp"

namespace convoy {

Command geotopo_command();

} // namespace convoy
