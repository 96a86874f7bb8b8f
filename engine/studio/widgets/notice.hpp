#pragma once

#include "studio/widgets/widgets.hpp"

#include <chrono>

namespace convoy {

/// A message that floats at the foot of an area. News goes by itself, and an error stays until it is clicked.
class Notice {
public:
    void tell(std::string text);
    void warn(std::string text);

    void draw(const Box& area, Landmarks& landmarks);

    [[nodiscard]] const std::string& text() const { return text_; }
    /// It needs a frame to go.
    [[nodiscard]] bool due() const;

private:
    std::string text_;
    std::optional<std::chrono::steady_clock::time_point> until_;
};

} // namespace convoy
