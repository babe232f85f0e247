#include "batten/io/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <optional>
#include <random>
#include <system_error>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/io/text.h"

namespace batten::detail {
namespace {

namespace fs = std::filesystem;

/// The open descriptor that a path stands for. Replacing the file behind it would lose what the
/// shell has appended there, and cut off what it appends later.
std::optional<int> descriptorOf(const fs::path& path) {
    // Known by name as well, since a bare container may lack these links.
    if (path == "/dev/stdout") {
        return STDOUT_FILENO;
    }
    std::error_code ignored;
    const fs::path folder = path.parent_path();
    if (folder == "/dev/fd" || fs::equivalent(folder, "/proc/self/fd", ignored)) {
        return parseInteger(path.filename().string());
    }
    return std::nullopt;
}

/// Where a chain of links ends, whether or not a file is there yet.
fs::path followLinks(fs::path path) {
    constexpr int kMaxLinks = 40;  // as in Linux, whose open() then reports the loop
    for (int links = 0; links < kMaxLinks && !descriptorOf(path); ++links) {
        std::error_code notALink;
        const fs::path next = fs::read_symlink(path, notALink);
        if (notALink) {
            break;
        }
        path = path.parent_path() / next;
    }
    return path;
}

}  // namespace

OutputFile::OutputFile(const fs::path& path) : name_(path.string()), target_(followLinks(path)) {
    std::error_code ignored;
    const fs::file_status old = fs::status(target_, ignored);
    if (const std::optional<int> descriptor = descriptorOf(target_)) {
        adopt(dup(*descriptor));
    } else if (old.type() == fs::file_type::not_found) {
        adopt(openTemporary());
    } else if (old.type() == fs::file_type::regular) {
        // A rename would get round the file's own protection.
        if (access(target_.c_str(), W_OK) != 0) {
            fail(errno);
        }
        adopt(openTemporary());
        fs::permissions(temporary_, old.permissions() & fs::perms::all, ignored);
    } else {
        adopt(open(target_.c_str(), O_WRONLY | O_CLOEXEC));
    }
}

OutputFile::OutputFile(int descriptor, std::string name) : name_(std::move(name)) {
    adopt(dup(descriptor));
}

OutputFile::~OutputFile() {
    discard();
}

void OutputFile::write(std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), stream_) != bytes.size()) {
        fail(errno);
    }
}

void OutputFile::commit() {
    const bool replacing = !temporary_.empty();
    if (std::fflush(stream_) != 0 || (replacing && fsync(fileno(stream_)) != 0) ||
        std::fclose(std::exchange(stream_, nullptr)) != 0 ||
        (replacing && std::rename(temporary_.c_str(), target_.c_str()) != 0)) {
        fail(errno);
    }
    temporary_.clear();
}

void OutputFile::checkStream() const {
    if (std::ferror(stream_) != 0) {
        fail(errno);
    }
}

int OutputFile::openTemporary() {
    // Unlike mkstemp(), this gives a new file the permissions that the user's umask asks for.
    std::random_device random;
    fs::path path =
        target_.parent_path() / fmt::format(".batten-{:08x}{:08x}.tmp", random(), random());
    const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor < 0) {
        fail(errno);
    }
    temporary_ = std::move(path);
    return descriptor;
}

void OutputFile::adopt(int descriptor) {
    if (descriptor < 0) {
        fail(errno);
    }
    stream_ = fdopen(descriptor, "wb");
    if (stream_ == nullptr) {
        const int code = errno;
        close(descriptor);
        discard();
        fail(code);
    }
}

void OutputFile::discard() noexcept {
    if (stream_ != nullptr) {
        std::fclose(stream_);
    }
    if (!temporary_.empty()) {
        unlink(temporary_.c_str());
    }
}

void OutputFile::fail(int code) const {
    throw Error(fmt::format("cannot write {}: {}", name_, std::generic_category().message(code)));
}

}  // namespace batten::detail
