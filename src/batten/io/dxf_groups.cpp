#include "batten/io/dxf_groups.h"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/io/text.h"

namespace batten::detail {
namespace {

enum class Type : std::uint8_t { Text, Chunk, Double, Byte, Int16, Int32, Int64 };

struct CodeRange {
    int first;
    int last;
    Type type;
};

/// How a binary file stores the value of each group code. The rest are text, ended by a zero.
constexpr std::array<CodeRange, 19> kBinaryTypes{{
    {10, 59, Type::Double},    {60, 79, Type::Int16},      {90, 99, Type::Int32},
    {110, 149, Type::Double},  {160, 169, Type::Int64},    {170, 179, Type::Int16},
    {210, 239, Type::Double},  {270, 289, Type::Int16},    {290, 299, Type::Byte},
    {310, 319, Type::Chunk},   {370, 389, Type::Int16},    {400, 409, Type::Int16},
    {420, 429, Type::Int32},   {440, 459, Type::Int32},    {460, 469, Type::Double},
    {1004, 1004, Type::Chunk}, {1010, 1059, Type::Double}, {1060, 1070, Type::Int16},
    {1071, 1071, Type::Int32},
}};

Type binaryType(int code) {
    const auto* range = std::ranges::find_if(
        kBinaryTypes, [code](const CodeRange& r) { return r.first <= code && code <= r.last; });
    return range == kBinaryTypes.end() ? Type::Text : range->type;
}

/// A group holds one number with no separators, so a comma in it can only be a decimal one.
std::optional<double> parseWithDecimalComma(std::string_view text) {
    std::string copy(text);
    std::ranges::replace(copy, ',', '.');
    return parseNumber(copy);
}

}  // namespace

std::string_view DxfGroup::text() const {
    const auto* text = std::get_if<std::string_view>(&value);
    return text != nullptr ? *text : std::string_view{};
}

DxfGroups::DxfGroups(std::string bytes)
    : binary_(bytes.starts_with(kBinarySignature)),
      data_(binary_ ? std::move(bytes) : decodeText(std::move(bytes)).utf8),
      unread_(data_) {
    if (binary_) {
        takeBytes(kBinarySignature.size());
        codeBytes_ = unread_.starts_with(std::string_view("\0SECTION", 8)) ? 1 : 2;
    }
}

DxfGroup DxfGroups::next() {
    return binary_ ? nextBinary() : nextAscii();
}

std::string DxfGroups::place(std::size_t position) const {
    return fmt::format("{} {}", binary_ ? "byte" : "line", position);
}

double DxfGroups::number(const DxfGroup& group) const {
    if (const auto* stored = std::get_if<double>(&group.value)) {
        return *stored;
    }
    const std::string_view text = group.text();
    const std::optional<double> number =
        text.find(',') == std::string_view::npos ? parseNumber(text) : parseWithDecimalComma(text);
    if (!number) {
        throw Error(fmt::format("group {} must be a finite number, but {} has {}", group.code,
                                place(group.position), excerpt(text)));
    }
    return *number;
}

int DxfGroups::integer(const DxfGroup& group) const {
    const std::optional<int> whole = wholeNumber(number(group));
    if (!whole) {
        throw Error(fmt::format("group {} must be a whole number, but {} has {}", group.code,
                                place(group.position), number(group)));
    }
    return *whole;
}

DxfGroup DxfGroups::nextAscii() {
    // A value may be empty, but a code may not, so an empty line here is only spacing.
    std::string_view line = takeLine();
    while (line.empty()) {
        line = takeLine();
    }
    const std::optional<int> code = parseInteger(line);
    if (!code) {
        throw Error(fmt::format("{}: expected a DXF group code, but found {}", place(position_),
                                excerpt(line)));
    }
    const std::string_view value = takeLine();
    return {*code, value, position_};
}

DxfGroup DxfGroups::nextBinary() {
    std::uint64_t code = takeLittleEndian(codeBytes_);
    if (codeBytes_ == 1 && code == 255) {
        code = takeLittleEndian(2);
    }
    DxfGroup group{.code = static_cast<int>(code), .position = position_};
    switch (binaryType(group.code)) {
    case Type::Text:
        group.value = takeBytes(unread_.find('\0'));
        takeBytes(1);
        break;
    case Type::Chunk:
        group.value = takeBytes(takeLittleEndian(1));
        break;
    case Type::Double:
        group.value = std::bit_cast<double>(takeLittleEndian(8));
        break;
    case Type::Byte:
        group.value = static_cast<double>(takeLittleEndian(1));
        break;
    case Type::Int16:
        group.value = static_cast<double>(static_cast<std::int16_t>(takeLittleEndian(2)));
        break;
    case Type::Int32:
        group.value = static_cast<double>(static_cast<std::int32_t>(takeLittleEndian(4)));
        break;
    case Type::Int64:
        group.value = static_cast<double>(static_cast<std::int64_t>(takeLittleEndian(8)));
        break;
    }
    return group;
}

std::string_view DxfGroups::takeLine() {
    if (unread_.empty()) {
        failTruncated();
    }
    const std::string_view line = unread_.substr(0, unread_.find('\n'));
    unread_.remove_prefix(std::min(line.size() + 1, unread_.size()));
    ++position_;
    return trim(line);
}

std::string_view DxfGroups::takeBytes(std::size_t count) {
    if (count > unread_.size()) {
        failTruncated();
    }
    const std::string_view bytes = unread_.substr(0, count);
    unread_.remove_prefix(count);
    position_ += count;
    return bytes;
}

std::uint64_t DxfGroups::takeLittleEndian(std::size_t count) {
    const std::string_view bytes = takeBytes(count);
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < count; ++i) {
        bits |= std::uint64_t{static_cast<unsigned char>(bytes[i])} << (8 * i);
    }
    return bits;
}

void DxfGroups::failTruncated() const {
    throw Error(fmt::format("the file is truncated: it ends at {} with no EOF group",
                            place(binary_ ? data_.size() : position_)));
}

}  // namespace batten::detail
