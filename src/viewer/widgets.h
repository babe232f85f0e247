// Rows of a panel, with the label on the left and the value on the right. Internal.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <imgui.h>

namespace batten::detail::widgets {

/// A heading that folds its section away. Returns whether the section is open.
[[nodiscard]] bool section(const char* title, bool openAtFirst);
/// Starts a row, for the controls that follow.
void row(const char* label);
void paragraph(const std::string& text, ImU32 color);
void readout(const char* label, const std::string& value);

/// Explains the last widget while the pointer is over it.
void tooltip(const char* text);

void besidePointer(const std::string& text);

/// Returns the index of the item that the user has just picked.
[[nodiscard]] std::optional<std::size_t> choice(const char* label, const std::string& current,
                                                std::span<const std::string> items);

/// A choice among values from zero up, such as an enum's, with `names` in their order. Returns
/// whether the user has just picked one.
template <typename Value>
bool choose(const char* label, Value& value, const std::vector<std::string>& names) {
    const auto picked = choice(label, names.at(static_cast<std::size_t>(value)), names);
    if (picked) {
        value = static_cast<Value>(*picked);
    }
    return picked.has_value();
}

/// A logarithmic slider. Returns whether it changed `value`.
bool slider(const char* label, double& value, double low, double high, const char* format);
bool slider(const char* label, int& value, int low, int high, const char* format);

}  // namespace batten::detail::widgets
