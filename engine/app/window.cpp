#include <convoy/app/window.hpp>

#include <convoy/app/panel_style.hpp>
#include <convoy/core/error.hpp>
#include <convoy/render/gl_objects.hpp>

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <backends/imgui_impl_opengl3.h>
#include <fmt/format.h>
#include <imgui.h>

#include <utility>

namespace convoy {
namespace {

[[noreturn]] void fail(std::string_view what) {
    const char* cause = nullptr;
    glfwGetError(&cause);
    const std::string message = fmt::format("{} ({}); -o FILE.mp4 writes a video without one", what,
                                            cause ? cause : "no cause given");
    glfwTerminate();
    throw Error(message);
}

} // namespace

Window::Window(const std::string& title) {
    if (glfwInit() == GLFW_FALSE)
        fail("there is no display to open a window on");
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    window_ = glfwCreateWindow(1440, 860, title.c_str(), nullptr, nullptr);
    if (!window_)
        fail("cannot open an OpenGL 3.3 window");
    glfwSetWindowSizeLimits(window_, 720, 400, GLFW_DONT_CARE, GLFW_DONT_CARE);
    glfwMakeContextCurrent(window_);
    glfwSwapInterval(1);
    load_gl(glfwGetProcAddress);

    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    float scale = 1;
    glfwGetWindowContentScale(window_, &scale, nullptr);
    apply_panel_style(std::max(scale, 1.0F));
    ImGui_ImplGlfw_InitForOpenGL(window_, true);
    ImGui_ImplOpenGL3_Init("#version 330 core");
    glfwSetWindowUserPointer(window_, this);
    glfwSetKeyCallback(window_, [](GLFWwindow* window, int key, int code, int action, int modifiers) {
        std::vector<int>& released = static_cast<Window*>(glfwGetWindowUserPointer(window))->released_keys_;
        std::erase(released, key);
        if (action == GLFW_RELEASE)
            released.push_back(key);
        else
            ImGui_ImplGlfw_KeyCallback(window, key, code, action, modifiers);
    });
}

Window::~Window() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
    glfwTerminate();
}

bool Window::begin_frame(bool idle) {
    constexpr double longest_wait = 0.1; // Seconds; tooltips and a caret still need frames.
    for (const int key : std::exchange(released_keys_, {}))
        ImGui_ImplGlfw_KeyCallback(window_, key, 0, GLFW_RELEASE, 0);
    if (idle || glfwGetWindowAttrib(window_, GLFW_ICONIFIED) != 0)
        glfwWaitEventsTimeout(longest_wait);
    else
        glfwPollEvents();
    if (glfwWindowShouldClose(window_) != 0)
        return false;
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    ImGui::NewFrame();
    return true;
}

void Window::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, size().width, size().height);
    glClear(GL_COLOR_BUFFER_BIT);
}

void Window::end_frame() {
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_);
}

Size Window::size() const {
    Size size;
    glfwGetFramebufferSize(window_, &size.width, &size.height);
    return size;
}

} // namespace convoy
