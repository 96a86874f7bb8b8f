#pragma once

#include <string>
#include <vector>

namespace convoy {

/// Something that can draw without a display.
struct GraphicsDevice {
    void* display = nullptr; ///< EGL's.
    bool software = false;
};

/// Each GPU, as NVIDIA's driver is reached only that way; then Mesa's software renderer.
std::vector<GraphicsDevice> graphics_devices();

/// An OpenGL 3.3 context with no window, current on this thread while it lives.
class EglContext {
public:
    using GlFunction = void (*)();

    explicit EglContext(const GraphicsDevice& device);
    ~EglContext();
    EglContext(const EglContext&) = delete;
    EglContext& operator=(const EglContext&) = delete;

    /// False if the device has no OpenGL 3.3.
    [[nodiscard]] bool is_current() const { return current_; }
    static GlFunction find_function(const char* name);

private:
    void* display_;
    void* context_ = nullptr;
    bool current_ = false;
};

} // namespace convoy
