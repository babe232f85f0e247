#include <array>
#include <map>

#include <gmock/gmock.h>

#include "batten/error.h"
#include "batten/gl/driver.h"
#include "batten/gl/program.h"
#include "support/gl_test.h"

namespace batten::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::ThrowsMessage;

detail::gl::Object build(const std::map<std::string_view, std::string>& files) {
    const auto read = [&](std::string_view name) { return files.at(name); };
    return detail::gl::linkProgram(
        std::array{detail::gl::expandShader("main.comp", "#define SIZE 1\n", read)});
}

constexpr const char* kMain =
    "#version 450 core\n#include \"a.glsl\"\n#include \"b.glsl\"\nlayout(local_size_x = SIZE) in;\n"
    "void main() { a(); b(); }\n";

using Program = GlTest;

TEST_F(Program, IncludesEachFileOnce) {
    EXPECT_NE(build({{"main.comp", kMain},
                     {"a.glsl", "void a() {}\n"},
                     {"b.glsl", "#include \"a.glsl\"\nvoid b() { a(); }\n"}})
                  .name(),
              0U);
}

TEST_F(Program, ACompileErrorNamesTheFileAndTheLine) {
    const auto broken = [] {
        build({{"main.comp", kMain},
               {"a.glsl", "void a() {}\n"},
               {"b.glsl", "#include \"a.glsl\"\n\nvoid b() { oops; }\n"}});
    };
    EXPECT_THAT(broken, ThrowsMessage<Error>(AllOf(HasSubstr("b.glsl:3"), HasSubstr("oops"))));
    takeDriverErrors();
}

TEST_F(Program, TheFixtureSeesDriverErrors) {
    glUseProgram(987654);
    EXPECT_THAT(takeDriverErrors(), testing::SizeIs(1));
    EXPECT_EQ(glGetError(), GL_INVALID_VALUE);
}

TEST_F(Program, ARendererNeedsALoader) {
    EXPECT_THAT([] { Renderer(nullptr); }, ThrowsMessage<Error>(HasSubstr("no OpenGL context")));
}

}  // namespace
}  // namespace batten::test
