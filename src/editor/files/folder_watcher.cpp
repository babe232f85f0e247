#include "editor/files/folder_watcher.h"

#include <poll.h>
#include <sys/eventfd.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <cstdint>
#include <cstring>
#include <system_error>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"

namespace batten::editor {
namespace {

constexpr std::uint32_t kArrivals = IN_CREATE | IN_MOVED_TO;
constexpr std::uint32_t kChanges = kArrivals | IN_CLOSE_WRITE | IN_ATTRIB | IN_DELETE |
                                   IN_MOVED_FROM | IN_ONLYDIR | IN_EXCL_UNLINK;

/// An editor saves in several steps, between which the file may be empty or missing.
constexpr std::chrono::milliseconds kQuiet{50};

[[noreturn]] void refuse(const std::filesystem::path& folder, const std::error_code& cause) {
    throw Error(fmt::format("cannot watch the folder {}: {}", folder.string(), cause.message()));
}

std::filesystem::path resolve(const std::filesystem::path& folder) {
    std::error_code cause;
    std::filesystem::path resolved = std::filesystem::canonical(folder, cause);
    if (cause) {
        refuse(folder, cause);
    }
    return resolved;
}

}  // namespace

FolderWatcher::Descriptor::~Descriptor() {
    if (number >= 0) {
        close(number);
    }
}

FolderWatcher::FolderWatcher(const std::filesystem::path& folder, std::function<void()> wake,
                             std::set<std::string> names)
    : folder_(resolve(folder)),
      wake_(std::move(wake)),
      names_(std::move(names)),
      mask_(names_.empty() ? kChanges : kChanges | IN_MODIFY),
      events_(inotify_init1(IN_CLOEXEC)),
      stop_(eventfd(0, EFD_CLOEXEC)) {
    if (events_.number < 0 || stop_.number < 0 || !watch()) {
        refuse(folder, {errno, std::generic_category()});
    }
    if (folder_.has_filename()) {
        parentWatch_ = inotify_add_watch(events_.number, folder_.parent_path().c_str(), kArrivals);
    }
    thread_ = std::thread([this] { listen(); });
}

FolderWatcher::~FolderWatcher() {
    eventfd_write(stop_.number, 1);
    thread_.join();
}

/// Returns whether the folder itself is watched.
bool FolderWatcher::watch() {
    std::error_code failure;
    for (std::filesystem::recursive_directory_iterator
             entry(folder_, std::filesystem::directory_options::skip_permission_denied, failure),
         end;
         names_.empty() && entry != end; entry.increment(failure)) {
        inotify_add_watch(events_.number, entry->path().c_str(), mask_);  // the mask refuses files
    }
    return inotify_add_watch(events_.number, folder_.c_str(), mask_) >= 0;
}

void FolderWatcher::listen() {
    using Clock = std::chrono::steady_clock;
    bool inBurst = false;
    Clock::time_point quietAt;
    std::array<pollfd, 2> sources{{{stop_.number, POLLIN, 0}, {events_.number, POLLIN, 0}}};
    while (sources[0].revents == 0) {
        const auto left = std::chrono::ceil<std::chrono::milliseconds>(quietAt - Clock::now());
        const bool timing = inBurst && halfWritten_.empty();
        const int ready = poll(sources.data(), sources.size(),
                               timing ? static_cast<int>(std::max(left, {}).count()) : -1);
        if (ready > 0 && sources[1].revents != 0 && readEvents()) {
            inBurst = true;
            quietAt = Clock::now() + kQuiet;
        } else if (timing && Clock::now() >= quietAt) {
            inBurst = false;
            watch();  // there may be new folders
            changed_ = true;
            wake_();
        }
    }
}

/// Returns whether any of them concerns the folder, and not a neighbour of it.
bool FolderWatcher::readEvents() {
    std::array<char, 4096> bytes{};
    const ssize_t length = read(events_.number, bytes.data(), bytes.size());
    bool concerned = false;
    inotify_event event{};
    for (std::size_t at = 0; std::cmp_less(at, length); at += sizeof event + event.len) {
        std::memcpy(&event, &bytes.at(at), sizeof event);
        const std::string name = event.len == 0 ? "" : &bytes.at(at + sizeof event);
        if (name.empty() || (event.wd == parentWatch_ && folder_.filename() == name)) {
            halfWritten_.clear();  // events were lost, or the folder has gone
            concerned = true;
        } else if (event.wd != parentWatch_) {
            concerned = heed(event.mask, name) || concerned;
        }
    }
    return concerned;
}

bool FolderWatcher::heed(std::uint32_t mask, const std::string& name) {
    if (!names_.contains(name)) {
        return names_.empty();
    }
    if ((mask & IN_MODIFY) != 0) {
        halfWritten_.insert(name);
    } else if ((mask & IN_ATTRIB) == 0) {
        halfWritten_.erase(name);
    }
    return true;
}

}  // namespace batten::editor
