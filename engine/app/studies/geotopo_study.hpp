#pragma once

#include <convoy/app/study.hpp>

namespace convoy {

Command geotopo_command();

} // namespace convoy
