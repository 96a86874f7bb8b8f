#pragma once

#include <convoy/core/vec.hpp>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace convoy {

/// Where each control was last drawn, by name, in window coordinates: so that a program can point at it.
using Landmarks = std::map<std::string, Box, std::less<>>;

/// Records the control just drawn, and shows `help` while the mouse rests on it.
void finish_control(Landmarks& landmarks, std::string name, const std::string& help);

/// Starts a panel that fills `area` and cannot be moved. End it with ImGui::End().
void begin_panel(const char* name, const Box& area);

/// A heading within a panel. A click folds away what is under it; it is then false.
bool heading(std::string_view text);

/// The label to the left of a control that then takes the rest of the line.
void field_label(std::string_view text);

/// A drop-down list; gives the option that the user has just picked. Its landmarks are "`control` option
/// NAME".
std::optional<std::size_t> pick(std::string_view control, const std::vector<std::string>& names,
                                std::size_t current, Landmarks& landmarks);

} // namespace convoy
