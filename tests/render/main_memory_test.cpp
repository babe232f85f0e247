#include "batten/render/main_memory.h"

#include <filesystem>

#include <gmock/gmock.h>

#include "batten/error.h"
#include "support/scratch_folder.h"

namespace batten::test {
namespace {

TEST(MainMemory, IsTheLesserOfTheSystemsAndTheContainers) {
    const ScratchFolder root;
    const auto asking = [&](double bytes) {
        return [&root, bytes] { detail::checkMainMemory(bytes, "it", root.path()); };
    };
    const auto refusal = [](const char* message) {
        return testing::ThrowsMessage<Error>(testing::StrEq(message));
    };
    EXPECT_NO_THROW(asking(1e30)());

    std::filesystem::create_directories(root / "proc");
    std::filesystem::create_directories(root / "sys/fs/cgroup");
    root.write("proc/meminfo",
               "MemTotal: 9000000 kB\nMemAvailable: 2000000 kB\nSwapFree: 1000000 kB\n");
    root.write("sys/fs/cgroup/memory.max", "max\n");
    EXPECT_NO_THROW(asking(3e9)());
    EXPECT_THAT(asking(4e9), refusal("it would take 4.0 GB of memory, and there are 3.1 GB"));

    root.write("sys/fs/cgroup/memory.max", "500000000\n");
    EXPECT_THAT(asking(3e9), refusal("it would take 3.0 GB of memory, and there are 0.5 GB"));
}

}  // namespace
}  // namespace batten::test
