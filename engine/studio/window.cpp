#include "studio/window.hpp"

#include "render/gl_objects.hpp"
#include "studio/widgets/panel_style.hpp"

#include <convoy/error.hpp>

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
    const std::string message = fmt::format("{} ({})", what, cause ? cause : "no cause given");
    glfwTerminate();
    throw NoWindow(message);
}

Window& owner_of(GLFWwindow* window) {
    return *static_cast<Window*>(glfwGetWindowUserPointer(window));
}

} // namespace

Window::Window() {
    if (glfwInit() == GLFW_FALSE)
        fail("there is no display to open a window on");
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "convoy");
    window_ = glfwCreateWindow(1440, 900, "Convoy", nullptr, nullptr);
    if (!window_)
        fail("cannot open an OpenGL 3.3 window; update the graphics driver, or set LIBGL_ALWAYS_SOFTWARE=1");
    glfwSetWindowSizeLimits(window_, 860, 540, GLFW_DONT_CARE, GLFW_DONT_CARE);
    glfwMakeContextCurrent(window_);
    glfwSwapInterval(1);
    load_gl(glfwGetProcAddress);

    glfwSetWindowUserPointer(window_, this);
    watch_for_events(); // First, as Dear ImGui passes events on to the callbacks that it replaces.
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui_ImplGlfw_InitForOpenGL(window_, true);
    ImGui_ImplOpenGL3_Init("#version 330 core");
    ImGui_ImplOpenGL3_CreateDeviceObjects();
    glfwSetKeyCallback(window_, [](GLFWwindow* window, int key, int code, int action, int modifiers) {
        owner_of(window).take_key(key, code, action, modifiers);
    });
    glfwSetDropCallback(window_, [](GLFWwindow* window, int count, const char** paths) {
        owner_of(window).events_.dropped.assign(paths, paths + count);
    });
    glfwSetWindowCloseCallback(window_, [](GLFWwindow* window) { owner_of(window).events_.close = true; });
}

Window::~Window() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
    glfwTerminate();
}

void Window::watch_for_events() {
    const auto stir = [](GLFWwindow* window, auto... /*event*/) { owner_of(window).stirred_ = true; };
    glfwSetCursorPosCallback(window_, stir);
    glfwSetCursorEnterCallback(window_, stir);
    glfwSetMouseButtonCallback(window_, stir);
    glfwSetScrollCallback(window_, stir);
    glfwSetCharCallback(window_, stir);
    glfwSetWindowFocusCallback(window_, stir);
    glfwSetWindowRefreshCallback(window_, stir);
    glfwSetFramebufferSizeCallback(window_, stir);
    glfwSetWindowContentScaleCallback(window_, stir);
}

void Window::set_title(const std::string& title) {
    if (std::exchange(title_, title) != title)
        glfwSetWindowTitle(window_, title.c_str());
}

void Window::take_key(int key, int code, int action, int modifiers) {
    stirred_ = true;
    std::erase(released_keys_, key);
    if (action == GLFW_RELEASE) {
        released_keys_.push_back(key);
        return;
    }
    ImGui_ImplGlfw_KeyCallback(window_, key, code, action, modifiers);
    const char* name = glfwGetKeyName(key, code);
    std::string letter = name ? name : "";
    if (letter.size() > 1 && key >= GLFW_KEY_A && key <= GLFW_KEY_Z) // A layout without Latin letters.
        letter = static_cast<char>('a' + key - GLFW_KEY_A);
    if (!letter.empty() && (action == GLFW_PRESS || letter == "z" || letter == "y"))
        events_.shortcuts.push_back(fmt::format("{}{}{}", (modifiers & GLFW_MOD_CONTROL) != 0 ? "ctrl+" : "",
                                                (modifiers & GLFW_MOD_SHIFT) != 0 ? "shift+" : "", letter));
}

// The scale changes as the window goes to another monitor.
void Window::restyle() {
    float content_scale = 1;
    int window_width = 0;
    int framebuffer_width = 0;
    glfwGetWindowContentScale(window_, &content_scale, nullptr);
    glfwGetWindowSize(window_, &window_width, nullptr);
    glfwGetFramebufferSize(window_, &framebuffer_width, nullptr);
    const PanelScale scale = PanelScale::of(content_scale, window_width, framebuffer_width);
    apply_panel_style(theme, scale.layout);
    fonts.update(scale);
}

std::optional<Window::Events> Window::begin_frame(bool idle) {
    constexpr double longest_wait = 0.1; // Seconds; then the caller can look for a signal.
    constexpr int frames_to_settle = 4;
    for (const int key : std::exchange(released_keys_, {}))
        ImGui_ImplGlfw_KeyCallback(window_, key, 0, GLFW_RELEASE, 0);
    const bool resting = idle && frames_owed_ == 0 && ImGui::GetFrameCount() > 0;
    const double wait = resting || glfwGetWindowAttrib(window_, GLFW_ICONIFIED) != 0 ? longest_wait
                        : idle                                                       ? 0.005
                                                                                     : 0;
    if (wait > 0)
        glfwWaitEventsTimeout(wait);
    else
        glfwPollEvents();
    const bool stirred = std::exchange(stirred_, false) || !idle || !events_.dropped.empty() || events_.close;
    if (resting && !stirred)
        return std::nullopt;
    frames_owed_ = stirred ? frames_to_settle : std::max(frames_owed_ - 1, 0);
    restyle();
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    ImGui::NewFrame();
    return std::exchange(events_, {});
}

void Window::clear() const {
    Size size;
    glfwGetFramebufferSize(window_, &size.width, &size.height);
    const ImVec4 color = ImGui::GetStyleColorVec4(ImGuiCol_WindowBg);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, size.width, size.height);
    glClearColor(color.x, color.y, color.z, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

void Window::end_frame() {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_);
}

} // namespace convoy
