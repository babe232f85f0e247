#include "editor/files/folder_watcher.h"

#include <chrono>
#include <semaphore>

#include <gmock/gmock.h>

#include "batten/error.h"
#include "support/scratch_folder.h"

namespace batten::editor {
namespace {

namespace fs = std::filesystem;

TEST(FolderWatcher, NoticesEveryWayOfSaving) {
    const test::ScratchFolder scratch;
    fs::create_directory(scratch / "watched");
    std::counting_semaphore<> wakes(0);
    FolderWatcher watcher(scratch / "watched/", [&] { wakes.release(); });
    const auto notices = [&] {
        return wakes.try_acquire_for(std::chrono::seconds(60)) && watcher.takeChange();
    };

    scratch.write("a.glsl", "next door");
    scratch.write("b.glsl", "next door");
    EXPECT_FALSE(wakes.try_acquire_for(std::chrono::milliseconds(200)));
    fs::rename(scratch / "a.glsl", scratch / "watched/a.glsl");
    EXPECT_TRUE(notices());
    EXPECT_FALSE(watcher.takeChange());
    scratch.write("watched/a.glsl", "in place");
    EXPECT_TRUE(notices());
    fs::rename(scratch / "b.glsl", scratch / "watched/a.glsl");
    EXPECT_TRUE(notices());
    fs::remove(scratch / "watched/a.glsl");
    EXPECT_TRUE(notices());

    fs::remove(scratch / "watched");
    EXPECT_TRUE(notices());
    fs::create_directory(scratch / "watched");
    EXPECT_TRUE(notices());
    scratch.write("watched/c.glsl", "in the new folder");
    EXPECT_TRUE(notices());
    fs::create_directories(scratch / "watched/inner/most");
    EXPECT_TRUE(notices());
    scratch.write("watched/inner/most/d.glsl", "in a folder within");
    EXPECT_TRUE(notices());
}

TEST(FolderWatcher, NamesWhatItCannotWatch) {
    const test::ScratchFolder scratch;
    scratch.write("file", "");
    for (const char* name : {"missing", "file"}) {
        EXPECT_THAT([&] { FolderWatcher(scratch / name, [] {}); },
                    testing::ThrowsMessage<Error>(testing::HasSubstr((scratch / name).string())));
    }
}

}  // namespace
}  // namespace batten::editor
