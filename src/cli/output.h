#pragma once

#include <string>
#include <string_view>
#include <utility>

#include <fmt/core.h>

#include "batten/io/output_file.h"
#include "cli/command.h"

namespace batten::cli {

/// A command's result. Its numbers read back exactly and ignore the locale.
class Output {
public:
    /// "-" is standard output.
    explicit Output(const std::string& path = "-");

    template <typename... Values>
    void print(fmt::format_string<Values...> format, Values&&... values) {
        file_.write(fmt::format(format, std::forward<Values>(values)...));
    }

    void commit() { file_.commit(); }

private:
    detail::OutputFile file_;
};

/// A flag that sets `path`, which must not be empty.
[[nodiscard]] Flag pathFlag(std::string name, std::string value, std::string help,
                            std::string& path);

/// -o, which sets `path`.
[[nodiscard]] Flag outputFlag(std::string& path,
                              std::string help = "Write here, not to standard output");

/// Prints "batten: KIND: MESSAGE" on standard error.
void report(const char* kind, std::string_view message) noexcept;

}  // namespace batten::cli
