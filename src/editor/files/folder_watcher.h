// Notices changes to the files of a folder. Internal.
#pragma once

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <set>
#include <string>
#include <thread>

namespace batten::editor {

/// Sleeps on inotify in a thread of its own. It watches the folder and not its files, so it sees
/// files that are renamed into place, added or deleted, and it follows a folder that is replaced.
class FolderWatcher {
public:
    /// That thread calls `wake` after each burst of changes. Throws Error if it cannot watch.
    ///
    /// Given `names`, it heeds only those files, and waits while one of them is half written.
    /// Otherwise it heeds every file, in the folders within too.
    FolderWatcher(const std::filesystem::path& folder, std::function<void()> wake,
                  std::set<std::string> names = {});
    FolderWatcher(const FolderWatcher&) = delete;
    FolderWatcher& operator=(const FolderWatcher&) = delete;
    ~FolderWatcher();

    /// Whether anything has changed since the last call.
    [[nodiscard]] bool takeChange() { return changed_.exchange(false); }

private:
    struct Descriptor {
        explicit Descriptor(int opened) : number(opened) {}
        Descriptor(const Descriptor&) = delete;
        Descriptor& operator=(const Descriptor&) = delete;
        ~Descriptor();

        int number;
    };

    bool watch();
    void listen();
    [[nodiscard]] bool readEvents();
    [[nodiscard]] bool heed(std::uint32_t mask, const std::string& name);

    std::filesystem::path folder_;
    std::function<void()> wake_;
    std::set<std::string> names_;
    std::set<std::string> halfWritten_;
    std::uint32_t mask_;
    Descriptor events_;
    Descriptor stop_;
    int parentWatch_ = -1;
    std::atomic<bool> changed_ = false;
    std::thread thread_;
};

}  // namespace batten::editor
