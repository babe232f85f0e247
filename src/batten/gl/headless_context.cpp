#include "batten/gl/headless_context.h"

#include <array>
#include <span>
#include <string>
#include <vector>

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include "batten/error.h"
#include "batten/gl/driver.h"

namespace batten {
namespace {

/// Every GPU that EGL lists, then Mesa's surfaceless platform, which falls back to software.
std::vector<EGLDisplay> candidateDisplays() {
    std::vector<EGLDisplay> displays;
    const auto queryDevices =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    std::array<EGLDeviceEXT, 16> devices{};
    EGLint count = 0;
    if (queryDevices != nullptr &&
        queryDevices(static_cast<EGLint>(devices.size()), devices.data(), &count) == EGL_TRUE) {
        for (EGLDeviceEXT device : std::span(devices).first(static_cast<std::size_t>(count))) {
            displays.push_back(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, nullptr));
        }
    }
    displays.push_back(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr));
    return displays;
}

/// OpenGL 4.5 core or, failing that, any context at all, which can then say what it is.
EGLContext createContext(EGLDisplay display) {
    constexpr std::array<EGLint, 7> kNeeded{EGL_CONTEXT_MAJOR_VERSION,
                                            4,
                                            EGL_CONTEXT_MINOR_VERSION,
                                            5,
                                            EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                            EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                            EGL_NONE};
    EGLContext context = eglCreateContext(display, nullptr, nullptr, kNeeded.data());
    return context != nullptr ? context : eglCreateContext(display, nullptr, nullptr, nullptr);
}

}  // namespace

/// The display stays initialised: EGL shares it across the process and does not count its users.
struct HeadlessContext::Handles {
    Handles(EGLDisplay owner, EGLContext created) : display(owner), context(created) {}
    Handles(const Handles&) = delete;
    Handles& operator=(const Handles&) = delete;
    ~Handles() {
        if (eglGetCurrentContext() == context) {
            eglMakeCurrent(display, nullptr, nullptr, nullptr);
        }
        eglDestroyContext(display, context);
    }

    EGLDisplay display;
    EGLContext context;
};

HeadlessContext::HeadlessContext() {
    std::string tooOld;
    for (EGLDisplay display : candidateDisplays()) {
        if (display == nullptr || eglInitialize(display, nullptr, nullptr) == EGL_FALSE ||
            eglBindAPI(EGL_OPENGL_API) == EGL_FALSE) {
            continue;
        }
        EGLContext context = createContext(display);
        if (context == nullptr) {
            continue;
        }
        auto handles = std::make_unique<Handles>(display, context);
        if (eglMakeCurrent(display, nullptr, nullptr, context) == EGL_FALSE) {
            continue;
        }
        try {
            detail::gl::loadDriver(loader());
            handles_ = std::move(handles);
            return;
        } catch (const Error& error) {
            tooOld = error.what();  // another device may be newer
        }
    }
    throw Error(!tooOld.empty()
                    ? tooOld
                    : "no EGL device and no surfaceless platform gives an OpenGL context. Install "
                      "a driver (Debian: libegl-mesa0 and libgl1-mesa-dri)");
}

HeadlessContext::~HeadlessContext() = default;

GlLoader HeadlessContext::loader() {
    return eglGetProcAddress;
}

}  // namespace batten
