// Rows of a panel, with the label on the left and the value on the right. Internal.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>

#include <imgui.h>

namespace batten::detail::widgets {

void heading(const char* title);
/// Starts a row, for the controls that follow.
void row(const char* label);
void paragraph(const std::string& text, ImU32 color);
void readout(const char* label, const std::string& value);

/// Explains the last widget while the pointer is over it.
void tooltip(const char* text);

/// Returns the index of the item that the user has just picked.
[[nodiscard]] std::optional<std::size_t> choice(const char* label, const std::string& current,
                                                std::span<const std::string> items);

/// A logarithmic slider. Returns whether it changed `value`.
bool slider(const char* label, double& value, double low, double high, const char* format);
bool slider(const char* label, int& value, int low, int high, const char* format);

}  // namespace batten::detail::widgets
