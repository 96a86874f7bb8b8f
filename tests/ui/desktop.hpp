#pragma once

#include <functional>
#include <string>
#include <vector>

// What a file manager and a window manager do to an X window, and xdotool cannot.
namespace convoy::test {

/// By the XDND protocol. `pump` must let the window take in its events.
void drop_files(unsigned long window, const std::vector<std::string>& files,
                const std::function<void()>& pump);

/// As a click on its close button.
void ask_to_close(unsigned long window);

} // namespace convoy::test
