#pragma once

#include <memory>

#include "batten/gl/loader.h"

namespace batten {

/// An OpenGL 4.5 core context on EGL that needs no display. It is current on the calling thread
/// from construction on.
class HeadlessContext {
public:
    /// Throws an Error that says what was tried and what was found.
    HeadlessContext();
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;
    ~HeadlessContext();

    /// What a Renderer on this context is given.
    [[nodiscard]] static GlLoader loader();

private:
    struct Handles;
    std::unique_ptr<Handles> handles_;
};

}  // namespace batten
