#pragma once

#include <filesystem>

#include "batten/image.h"

namespace batten {

/// Writes an 8-bit RGBA PNG. A failure throws Error and leaves a file that was there as it was.
void writePng(const std::filesystem::path& path, const Image& image);

}  // namespace batten
