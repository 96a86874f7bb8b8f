#include "platform/graphics/egl_context.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <array>
#include <span>

namespace convoy {

std::vector<GraphicsDevice> graphics_devices() {
    const auto query_devices =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    const auto describe =
        reinterpret_cast<PFNEGLQUERYDEVICESTRINGEXTPROC>(eglGetProcAddress("eglQueryDeviceStringEXT"));
    std::array<EGLDeviceEXT, 32> found{};
    EGLint count = 0;
    if (!query_devices || !describe ||
        query_devices(static_cast<EGLint>(found.size()), found.data(), &count) != EGL_TRUE)
        count = 0;

    std::vector<GraphicsDevice> devices;
    EGLDisplay software = EGL_NO_DISPLAY;
    for (EGLDeviceEXT device : std::span(found).first(static_cast<std::size_t>(count))) {
        const char* extensions = describe(device, EGL_EXTENSIONS);
        EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, nullptr);
        if (extensions && std::string_view(extensions).find("_device_software") != std::string_view::npos)
            software = display;
        else
            devices.push_back({display, false});
    }
    // Beside a GPU, Mesa's surfaceless platform would take that GPU again.
    if (devices.empty() || software == EGL_NO_DISPLAY)
        software = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr);
    devices.push_back({software, true});
    return devices;
}

EglContext::EglContext(const GraphicsDevice& device) : display_(device.display) {
    constexpr std::array<EGLint, 7> attributes{EGL_CONTEXT_MAJOR_VERSION,
                                               3,
                                               EGL_CONTEXT_MINOR_VERSION,
                                               3,
                                               EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                               EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                               EGL_NONE};
    if (eglInitialize(display_, nullptr, nullptr) == EGL_TRUE && eglBindAPI(EGL_OPENGL_API) == EGL_TRUE)
        context_ = eglCreateContext(display_, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
    current_ = context_ != EGL_NO_CONTEXT &&
               eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == EGL_TRUE;
}

// The display is shared with the rest of the process, so it is not terminated.
EglContext::~EglContext() {
    if (current_)
        eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    if (context_ != EGL_NO_CONTEXT)
        eglDestroyContext(display_, context_);
}

EglContext::GlFunction EglContext::find_function(const char* name) {
    return eglGetProcAddress(name);
}

} // namespace convoy
