#include "batten/gl/program.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <sstream>
#include <stdexcept>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"

namespace batten::detail::gl {
namespace {

/// Mesa drops the source-string number from many messages, so each file has a block of line
/// numbers.
constexpr std::size_t kLinesPerFile = 1000;

GLenum stageOf(std::string_view file) {
    constexpr std::array<std::pair<std::string_view, GLenum>, 6> kStages{
        {{".vert", GL_VERTEX_SHADER},
         {".tesc", GL_TESS_CONTROL_SHADER},
         {".tese", GL_TESS_EVALUATION_SHADER},
         {".geom", GL_GEOMETRY_SHADER},
         {".frag", GL_FRAGMENT_SHADER},
         {".comp", GL_COMPUTE_SHADER}}};
    for (const auto& [extension, stage] : kStages) {
        if (file.ends_with(extension)) {
            return stage;
        }
    }
    throw std::invalid_argument(fmt::format("{} names no shader stage", file));
}

void appendFile(ShaderText& shader, const std::string& file, std::string_view defines,
                const SourceReader& read) {
    constexpr std::string_view kInclude = "#include \"";
    std::size_t next = shader.files.size() * kLinesPerFile + 2;
    shader.files.push_back(file);
    std::istringstream lines(read(file));
    for (std::string line; std::getline(lines, line); ++next) {
        if (line.starts_with("#version")) {
            shader.text += fmt::format("{}\n{}#line {}\n", line, defines, next);
        } else if (line.starts_with(kInclude)) {
            const std::string name =
                line.substr(kInclude.size(), line.find('"', kInclude.size()) - kInclude.size());
            if (std::ranges::find(shader.files, name) == shader.files.end()) {
                shader.text += fmt::format("#line {}\n", shader.files.size() * kLinesPerFile + 1);
                appendFile(shader, name, defines, read);
            }
            shader.text += fmt::format("#line {}\n", next);
        } else {
            shader.text += line + '\n';
        }
    }
}

/// Drivers begin a message with its place: "0:12(5)", "0(12)" or "ERROR: 0:12".
std::string withFileNames(const std::string& log, const std::vector<std::string>& files) {
    std::string named;
    std::istringstream lines(log);
    for (std::string line; std::getline(lines, line);) {
        const std::size_t at = std::min({line.find("0:"), line.find("0("), line.size()});
        if (at + 2 < line.size()) {
            std::size_t number = files.size() * kLinesPerFile;
            const char* const end =
                std::from_chars(&line[at + 2], line.data() + line.size(), number).ptr;
            if (number / kLinesPerFile < files.size()) {
                line.replace(at, static_cast<std::size_t>(end - &line[at]),
                             fmt::format("{}{}{}", files[number / kLinesPerFile], line[at + 1],
                                         number % kLinesPerFile));
            }
        }
        named += '\n' + line;
    }
    return named;
}

std::string infoLog(GLuint name, PFNGLGETSHADERINFOLOGPROC get) {
    std::string log(8192, '\0');
    GLsizei length = 0;
    get(name, static_cast<GLsizei>(log.size()), &length, log.data());
    log.resize(static_cast<std::size_t>(length));
    return log;
}

Object compile(const ShaderText& source) {
    Object shader(glCreateShader(stageOf(source.files.front())),
                  [](GLuint old) { glDeleteShader(old); });
    const char* const text = source.text.c_str();
    glShaderSource(shader.name(), 1, &text, nullptr);
    glCompileShader(shader.name());
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader.name(), GL_COMPILE_STATUS, &compiled);
    if (compiled == GL_FALSE) {
        throw Error(
            fmt::format("{} does not compile:{}", source.files.front(),
                        withFileNames(infoLog(shader.name(), glGetShaderInfoLog), source.files)));
    }
    return shader;
}

}  // namespace

ShaderText expandShader(std::string_view file, std::string_view defines, const SourceReader& read) {
    ShaderText shader;
    appendFile(shader, std::string(file), defines, read);
    return shader;
}

Object linkProgram(std::span<const ShaderText> stages, std::span<const char* const> captured) {
    Object program(glCreateProgram(), [](GLuint old) { glDeleteProgram(old); });
    std::string label;
    for (const ShaderText& stage : stages) {
        glAttachShader(program.name(), compile(stage).name());  // it lives on while attached
        label += (label.empty() ? "" : " + ") + stage.files.front();
    }
    if (!captured.empty()) {
        glTransformFeedbackVaryings(program.name(), static_cast<GLsizei>(captured.size()),
                                    captured.data(), GL_INTERLEAVED_ATTRIBS);
    }
    glLinkProgram(program.name());
    GLint linked = GL_FALSE;
    glGetProgramiv(program.name(), GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        throw Error(fmt::format("{} does not link:\n{}", label,
                                infoLog(program.name(), glGetProgramInfoLog)));
    }
    glObjectLabel(GL_PROGRAM, program.name(), -1, label.c_str());
    return program;
}

}  // namespace batten::detail::gl
