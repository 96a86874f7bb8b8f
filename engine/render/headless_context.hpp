#pragma once

#include "platform/graphics/egl_context.hpp"

#include <functional>
#include <optional>
#include <span>

namespace convoy {

/// An OpenGL 3.3 context with no window and no display, current on this thread while it lives.
class HeadlessContext {
public:
    /// `gpu` is as ExportOptions::gpu. Throws Error if nothing can draw, or nothing of that name.
    explicit HeadlessContext(const std::string& gpu = {});

private:
    std::optional<EglContext> context_;
};

/// Opens one device after another until it has the one that `gpu` asks for. Without `gpu`, that is the first,
/// or with `software_only` the first software renderer. `open` returns a device's name, or nothing if it
/// cannot draw; those that can are numbered from 0. Throws Error.
void open_chosen_device(std::span<const GraphicsDevice> devices, const std::string& gpu, bool software_only,
                        const std::function<std::optional<std::string>(const GraphicsDevice&)>& open);

/// The current context's name for the hardware or software that draws.
std::string gl_renderer_name();

} // namespace convoy
