#pragma once

#include <convoy/core/vec.hpp>

#include <map>
#include <string>

namespace convoy {

/// Where each control was last drawn, by name, in window coordinates: so that a program can point at it.
using Landmarks = std::map<std::string, Box, std::less<>>;

/// Records the control just drawn, and shows `help` while the mouse rests on it.
void finish_control(Landmarks& landmarks, std::string name, const std::string& help);

/// Starts a panel that fills `area` and cannot be moved. End it with ImGui::End().
void begin_panel(const char* name, const Box& area);

/// A heading within a panel. A click folds away what is under it; it is then false.
bool heading(std::string_view text);

} // namespace convoy
