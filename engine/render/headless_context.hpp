#pragma once

#include <string>

namespace convoy {

/// An OpenGL 3.3 context with no window and no display, current on this thread while it lives.
class HeadlessContext {
public:
    HeadlessContext();
    ~HeadlessContext();
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;

private:
    void* display_ = nullptr;
    void* context_ = nullptr;
};

/// The current context's name for the hardware or software that draws.
std::string gl_renderer_name();

} // namespace convoy
