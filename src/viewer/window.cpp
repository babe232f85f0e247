#include "viewer/window.h"

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include <GLFW/glfw3.h>
#include <glm/common.hpp>

#include "viewer/viewer.h"

namespace batten::detail {
namespace {

constexpr glm::ivec2 kSmallestSize{480, 240};

std::string lastError() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? description : "no reason was given";
}

glm::ivec2 fitToScreen(const glm::ivec2& size) {
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    if (monitor == nullptr) {
        return size;
    }
    glm::ivec2 room{};
    glm::vec2 scale{1};
    glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &room.x, &room.y);
    glfwGetMonitorContentScale(monitor, &scale.x, &scale.y);
    return max(min(size, glm::ivec2(glm::vec2(room) / scale)), kSmallestSize);
}

GLFWwindow* create(const glm::ivec2& size, bool anyVersion) {
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHint(GLFW_ALPHA_BITS, 0);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "Batten");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "batten");
    if (!anyVersion) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    }
    return glfwCreateWindow(size.x, size.y, "Batten", nullptr, nullptr);
}

Event buttonEvent(int button, int action, int modifiers) {
    const bool pressed = action == GLFW_PRESS;
    const bool shift = (modifiers & GLFW_MOD_SHIFT) != 0;
    switch (button) {
    case GLFW_MOUSE_BUTTON_LEFT:
        return ButtonChanged{Button::Left, pressed, shift};
    case GLFW_MOUSE_BUTTON_MIDDLE:
        return ButtonChanged{Button::Middle, pressed, shift};
    case GLFW_MOUSE_BUTTON_RIGHT:
        return ButtonChanged{Button::Right, pressed, shift};
    default:
        return Disturbed{};
    }
}

Event keyEvent(int key, int action) {
    if (action == GLFW_PRESS && (key == GLFW_KEY_F || key == GLFW_KEY_HOME)) {
        return FrameAllPressed{};
    }
    return Disturbed{};
}

}  // namespace

Window::Library::Library() {
    if (glfwInit() != GLFW_TRUE) {
        throw viewer::NoDisplay(lastError());
    }
}

Window::Library::~Library() {
    glfwTerminate();
}

Window::Window(const glm::ivec2& size) : handle_(nullptr, glfwDestroyWindow) {
    const glm::ivec2 fitted = fitToScreen(size);
    handle_.reset(create(fitted, false));
    if (!handle_) {
        handle_.reset(create(fitted, true));
    }
    if (!handle_) {
        throw Error("Batten needs OpenGL 4.5, and this display offers no OpenGL: " + lastError());
    }
    glfwSetWindowSizeLimits(handle(), kSmallestSize.x, kSmallestSize.y, GLFW_DONT_CARE,
                            GLFW_DONT_CARE);
    glfwMakeContextCurrent(handle());
    glfwSwapInterval(1);
    listen();
}

GlLoader Window::loader() {
    return glfwGetProcAddress;
}

glm::ivec2 Window::framebufferSize() const {
    glm::ivec2 size{};
    glfwGetFramebufferSize(handle(), &size.x, &size.y);
    return size;
}

float Window::contentScale() const {
    float scale = 1;
    glfwGetWindowContentScale(handle(), &scale, nullptr);
    return scale;
}

float Window::pixelRatio() const {
    int width = 0;
    glfwGetWindowSize(handle(), &width, nullptr);
    return static_cast<float>(std::max(framebufferSize().x, 1)) /
           static_cast<float>(std::max(width, 1));
}

bool Window::shouldClose() const {
    return glfwWindowShouldClose(handle()) == GLFW_TRUE;
}

bool Window::minimized() const {
    return glfwGetWindowAttrib(handle(), GLFW_ICONIFIED) == GLFW_TRUE;
}

void Window::setTitle(const std::string& title) const {
    glfwSetWindowTitle(handle(), title.c_str());
}

void Window::show() const {
    glfwShowWindow(handle());
}

void Window::swapBuffers() const {
    glfwSwapBuffers(handle());
}

std::vector<Event> Window::takeEvents(std::optional<std::chrono::milliseconds> patience) {
    if (!events_.empty() || (patience && patience->count() <= 0)) {
        glfwPollEvents();
    } else if (patience) {
        glfwWaitEventsTimeout(std::chrono::duration<double>(*patience).count());
    } else {
        glfwWaitEvents();
    }
    return std::exchange(events_, {});
}

bool Window::interrupted() {
    glfwPollEvents();
    return shouldClose() || std::ranges::any_of(events_, [](const Event& event) {
               return !std::holds_alternative<PointerMoved>(event) &&
                      !std::holds_alternative<PointerLeft>(event);
           });
}

void Window::wake() {
    glfwPostEmptyEvent();
}

Window& Window::of(GLFWwindow* handle) {
    return *static_cast<Window*>(glfwGetWindowUserPointer(handle));
}

// The callbacks only queue events: an exception must not unwind through GLFW's C frames.
void Window::listen() {
    glfwSetWindowUserPointer(handle(), this);
    glfwSetCursorPosCallback(handle(), [](GLFWwindow* window, double x, double y) {
        const double ratio = of(window).pixelRatio();
        of(window).events_.emplace_back(PointerMoved{ratio * glm::dvec2(x, y)});
    });
    glfwSetCursorEnterCallback(handle(), [](GLFWwindow* window, int entered) {
        if (entered == GLFW_FALSE) {
            of(window).events_.emplace_back(PointerLeft{});
        }
    });
    glfwSetMouseButtonCallback(handle(), [](GLFWwindow* window, int button, int action, int mods) {
        of(window).events_.push_back(buttonEvent(button, action, mods));
    });
    glfwSetScrollCallback(handle(), [](GLFWwindow* window, double, double notches) {
        of(window).events_.emplace_back(Scrolled{notches});
    });
    glfwSetKeyCallback(handle(), [](GLFWwindow* window, int key, int, int action, int) {
        of(window).events_.push_back(keyEvent(key, action));
    });
    glfwSetDropCallback(handle(), [](GLFWwindow* window, int count, const char** paths) {
        const std::span dropped(paths, static_cast<std::size_t>(count));
        of(window).events_.emplace_back(FilesDropped{{dropped.begin(), dropped.end()}});
    });

    const auto disturb = [](GLFWwindow* window, auto...) {
        of(window).events_.emplace_back(Disturbed{});
    };
    glfwSetCharCallback(handle(), disturb);
    glfwSetFramebufferSizeCallback(handle(), disturb);
    glfwSetWindowContentScaleCallback(handle(), disturb);
    glfwSetWindowFocusCallback(handle(), disturb);
    glfwSetWindowIconifyCallback(handle(), disturb);
    glfwSetWindowRefreshCallback(handle(), disturb);
}

}  // namespace batten::detail
