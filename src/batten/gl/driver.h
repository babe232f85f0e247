// Loading the driver, and what it allows. Internal.
#pragma once

#include <cstddef>
#include <string>

#include "batten/gl/loader.h"

namespace batten::detail::gl {

/// The sizes that work is split to fit.
struct Limits {
    std::size_t bufferBytes = 0;  ///< that a shader can reach, as a storage block or as texels
    int framebufferSide = 0;
};

/// Loads the current context's functions. Throws an Error that names the driver if it is older
/// than OpenGL 4.5.
void loadDriver(GlLoader loader);

/// Such as "llvmpipe (LLVM 15.0.6, 256 bits), OpenGL 4.5 (Core Profile) Mesa 22.3.6".
[[nodiscard]] std::string describeDriver();

/// Whether the driver runs on the CPU.
[[nodiscard]] bool isSoftwareDriver();

[[nodiscard]] Limits queryLimits();

/// Throws Error if the allocation just asked for failed.
void checkAllocation(std::size_t bytes);

}  // namespace batten::detail::gl
