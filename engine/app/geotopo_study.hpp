#pragma once

#include <convoy/app/study.hpp>

namespace convoy {

std::unique_ptr<Study> make_geotopo_study();

} // namespace convoy
