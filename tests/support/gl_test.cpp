#include "support/gl_test.h"

#include <utility>

#include <glad/gl.h>
#include <gmock/gmock.h>

#include "batten/gl/headless_context.h"
#include "support/minimum_limits.h"

namespace batten::test {
namespace {

void collect(GLenum /*source*/, GLenum type, GLuint /*id*/, GLenum /*severity*/, GLsizei /*length*/,
             const GLchar* message, const void* errors) {
    if (type == GL_DEBUG_TYPE_ERROR || type == GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR ||
        type == GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR) {
        (*static_cast<std::vector<std::string>* const*>(errors))->emplace_back(message);
    }
}

HeadlessContext* createContext() {
    auto* context = new HeadlessContext;
    if (hasMinimumLimits()) {
        forceMinimumLimits();
    }
    return context;
}

}  // namespace

Renderer& GlTest::renderer() {
    // Never destroyed: at exit the driver may be gone first.
    [[maybe_unused]] static const auto* const kContext = createContext();
    static auto* const kRenderer = new Renderer(HeadlessContext::loader());
    return *kRenderer;
}

void GlTest::SetUp() {
    renderer();
    static std::vector<std::string>* errors = nullptr;
    errors = &driverErrors_;
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(collect, static_cast<const void*>(&errors));
}

void GlTest::TearDown() {
    if (glDebugMessageCallback != nullptr) {
        glDebugMessageCallback(nullptr, nullptr);
    }
    EXPECT_THAT(driverErrors_, testing::IsEmpty());
}

std::vector<std::string> GlTest::takeDriverErrors() {
    return std::exchange(driverErrors_, {});
}

std::vector<std::string> allBackends() {
    std::vector<std::string> names = backendNames();
    std::erase(names, "auto");
    return names;
}

}  // namespace batten::test
