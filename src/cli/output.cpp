#include "cli/output.h"

#include <unistd.h>

#include <cstdio>

#include "batten/error.h"

namespace batten::cli {

Output::Output(const std::string& path)
    : file_(path == "-" ? detail::OutputFile(STDOUT_FILENO, "standard output")
                        : detail::OutputFile(path)) {}

Flag pathFlag(std::string name, std::string value, std::string help, std::string& path) {
    return {std::move(name), std::move(value), std::move(help), [&path](const std::string& text) {
                if (text.empty()) {
                    throw Error("the path is empty");
                }
                path = text;
            }};
}

Flag outputFlag(std::string& path, std::string help) {
    return pathFlag("-o,--output", "PATH", std::move(help), path);
}

void report(const char* kind, std::string_view message) noexcept {
    std::fprintf(stderr, "batten: %s: ", kind);
    std::fwrite(message.data(), 1, message.size(), stderr);
    std::fputc('\n', stderr);
}

}  // namespace batten::cli
