// Writing that either succeeds whole or leaves the old file alone. Internal.
#pragma once

#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>

namespace batten::detail {

/// Writes to a temporary file beside the target, which commit() renames and the destructor
/// otherwise removes. A symbolic link stays, and the file that it leads to is replaced. A device, a
/// pipe or an open descriptor such as /dev/stdout is written in place.
///
/// Every failure throws an Error that names the path and the cause.
class OutputFile {
public:
    explicit OutputFile(const std::filesystem::path& path);
    /// Writes to a copy of an open descriptor, which messages call `name`.
    OutputFile(int descriptor, std::string name);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile();

    void write(std::string_view bytes);
    void commit();

    /// For a library that writes by itself. Call checkStream() straight after it fails.
    [[nodiscard]] std::FILE* stream() const { return stream_; }
    void checkStream() const;

private:
    [[nodiscard]] int openTemporary();
    void adopt(int descriptor);
    void discard() noexcept;
    [[noreturn]] void fail(int code) const;

    std::string name_;
    std::filesystem::path target_;
    std::filesystem::path temporary_;  ///< empty when writing in place
    std::FILE* stream_ = nullptr;
};

}  // namespace batten::detail
