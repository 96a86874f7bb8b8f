#pragma once

#include "document/command.hpp"

#include <convoy/output.hpp>

// What every command takes besides its method's parameters, bound to the given fields.
namespace convoy {

std::vector<Parameter> input_parameters(Input& input, const Command& command);
std::vector<Parameter> shot_parameters(Shot& shot);
std::vector<Parameter> film_parameters(ExportOptions& film);

} // namespace convoy
