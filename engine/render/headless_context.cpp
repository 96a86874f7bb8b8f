#include "render/headless_context.hpp"

#include "core/text.hpp"
#include "render/gl_objects.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstdlib>

namespace convoy {
namespace {

/// Mesa's own switch, which other drivers ignore.
bool software_is_asked_for() {
    const char* variable = std::getenv("LIBGL_ALWAYS_SOFTWARE");
    const std::string value = lowered(variable ? variable : "");
    return value == "1" || value == "true" || value == "yes" || value == "y" || value == "t";
}

} // namespace

void open_chosen_device(std::span<const GraphicsDevice> devices, const std::string& gpu, bool software_only,
                        const std::function<std::optional<std::string>(const GraphicsDevice&)>& open) {
    // One digit is a device's number; more, as in 4090, are a part of its name.
    const auto number = gpu.size() == 1 ? parse_numbers<std::size_t, 1>(gpu, ',') : std::nullopt;
    std::vector<std::string> passed_over;
    for (const GraphicsDevice& device : devices) {
        const std::optional<std::string> name =
            software_only && gpu.empty() && !device.software ? std::nullopt : open(device);
        if (!name)
            continue;
        if (number ? (*number)[0] == passed_over.size()
                   : lowered(*name).find(lowered(gpu)) != std::string::npos)
            return;
        passed_over.push_back(fmt::format("{}: {}", passed_over.size(), *name));
    }
    if (!passed_over.empty())
        throw Error(fmt::format("no renderer {} for ⟦gpu⟧; choose from {}", in_quotes(gpu),
                                fmt::join(passed_over, "; ")));
    throw Error("found no OpenGL 3.3 to draw with; install a graphics driver, or Mesa's software one "
                "(Debian: libegl-mesa0 and libgl1-mesa-dri)");
}

HeadlessContext::HeadlessContext(const std::string& gpu) {
    open_chosen_device(graphics_devices(), gpu, software_is_asked_for(),
                       [this](const GraphicsDevice& device) -> std::optional<std::string> {
                           if (!context_.emplace(device).is_current())
                               return std::nullopt;
                           load_gl(EglContext::find_function);
                           return gl_renderer_name();
                       });
}

std::string gl_renderer_name() {
    return reinterpret_cast<const char*>(glGetString(GL_RENDERER));
}

} // namespace convoy
