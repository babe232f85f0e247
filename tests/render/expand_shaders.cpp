// Writes every shader stage, as the renderer expands it, into a folder for glslangValidator.
#include <cstdio>
#include <filesystem>
#include <fstream>

#include <fmt/core.h>

#include "batten/render/programs.h"
#include "batten/render/shader_files.h"

int main(int argc, char** argv) try {
    using namespace batten::detail;
    const std::filesystem::path folder = argc > 1 ? argv[1] : ".";
    std::filesystem::create_directories(folder);
    // Features are constants, and so each variant checks all of the code, but for these few.
    const Features rich{.maxDegree = 25, .vertexTexels = 5, .ordered = true, .tileGroups = true};
    for (const ShaderFile& file : shaderFiles()) {
        if (!file.name.ends_with(".glsl")) {
            std::ofstream(folder / fmt::format("plain.{}", file.name))
                << shaderText(file.name, {}).text;
            std::ofstream(folder / fmt::format("rich.{}", file.name))
                << shaderText(file.name, rich).text;
        }
    }
    return 0;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
