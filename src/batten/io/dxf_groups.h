// Splits ASCII or binary DXF into its groups: pairs of a code and a value. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <variant>

namespace batten::detail {

struct DxfGroup {
    int code = 0;
    /// ASCII values stay text until they are needed, so that damage to an unused one costs nothing.
    std::variant<std::string_view, double> value{};
    std::size_t position = 0;  ///< of the value: a line, or a byte of a binary file

    /// Empty for a binary number.
    [[nodiscard]] std::string_view text() const;
};

class DxfGroups {
public:
    static constexpr std::string_view kBinarySignature{"AutoCAD Binary DXF\r\n\x1a\0", 22};

    explicit DxfGroups(std::string bytes);
    DxfGroups(const DxfGroups&) = delete;
    DxfGroups& operator=(const DxfGroups&) = delete;
    ~DxfGroups() = default;

    /// A DXF file closes with an EOF group, so running out of groups is an Error.
    [[nodiscard]] DxfGroup next();

    /// Such as "line 12".
    [[nodiscard]] std::string place(std::size_t position) const;

    /// These throw an Error that names the group and its place.
    [[nodiscard]] double number(const DxfGroup& group) const;
    [[nodiscard]] int integer(const DxfGroup& group) const;

private:
    DxfGroup nextAscii();
    DxfGroup nextBinary();
    std::string_view takeLine();
    std::string_view takeBytes(std::size_t count);
    std::uint64_t takeLittleEndian(std::size_t count);
    [[noreturn]] void failTruncated() const;

    bool binary_;
    std::string data_;
    std::string_view unread_;
    std::size_t position_ = 0;   ///< lines or bytes taken
    std::size_t codeBytes_ = 2;  ///< 1 in a binary file from before R13
};

}  // namespace batten::detail
