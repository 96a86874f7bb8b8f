#pragma once

#include <glad/gl.h>

#include <array>
#include <functional>
#include <vector>

namespace convoy {

/// While it lives, all state of another program's context that the renderer relies on has GL's defaults.
/// Afterwards that, and all that the renderer sets, is as before.
class BorrowedContext {
public:
    BorrowedContext();
    ~BorrowedContext();
    BorrowedContext(const BorrowedContext&) = delete;
    BorrowedContext& operator=(const BorrowedContext&) = delete;

    /// The owner's: x, y, width and height.
    [[nodiscard]] std::array<GLint, 4> viewport() const { return viewport_; }
    /// The framebuffer that the owner has bound for drawing.
    [[nodiscard]] GLuint target() const { return target_; }

private:
    void borrow_bindings();
    void borrow_switches();
    void borrow_stencil();
    void borrow_clip_control();

    std::array<GLint, 4> viewport_;
    GLuint target_;
    std::vector<std::function<void()>> restorers_; ///< Run from the last to the first.
};

} // namespace convoy
