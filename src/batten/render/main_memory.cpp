#include "batten/render/main_memory.h"

#include <algorithm>
#include <fstream>
#include <limits>
#include <locale>
#include <string>

#include <fmt/core.h>

#include "batten/error.h"

namespace batten::detail {
namespace {

/// The number after `key` or, with none, at the start. Infinite if there is no such number.
double numberInFile(const std::filesystem::path& path, std::string_view key = {}) {
    std::ifstream file(path);
    file.imbue(std::locale::classic());
    for (std::string word; word != key && file >> word;) {
    }
    double number = 0;
    return file >> number ? number : std::numeric_limits<double>::infinity();
}

}  // namespace

void checkMainMemory(double bytes, std::string_view what, const std::filesystem::path& root) {
    constexpr double kNotWorthAsking = 64e6;
    if (bytes < kNotWorthAsking) {
        return;
    }
    const std::filesystem::path system = root / "proc/meminfo";
    const double spare =
        std::min(1024 * (numberInFile(system, "MemAvailable:") + numberInFile(system, "SwapFree:")),
                 numberInFile(root / "sys/fs/cgroup/memory.max"));
    if (bytes > spare) {
        throw Error(fmt::format("{} would take {:.1f} GB of memory, and there are {:.1f} GB", what,
                                bytes / 1e9, spare / 1e9));
    }
}

}  // namespace batten::detail
