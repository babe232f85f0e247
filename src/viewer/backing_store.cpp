#include "viewer/backing_store.h"

#include "viewer/debug_group.h"

namespace batten::detail {

void BackingStore::paint(const glm::ivec2& size, const std::function<void()>& draw) {
    if (texture_.size() != size) {
        texture_ = gl::Texture("last picture", GL_RGBA8, size);
        framebuffer_ = gl::Framebuffer({&texture_});
        glObjectLabel(GL_FRAMEBUFFER, framebuffer_.name(), -1, "last picture");
    }
    const DebugGroup group("scene");
    const gl::ScopedTarget target(framebuffer_);
    draw();
}

void BackingStore::present() const {
    const DebugGroup group("present");
    glBlitNamedFramebuffer(framebuffer_.name(), 0, 0, 0, size().x, size().y, 0, 0, size().x,
                           size().y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

}  // namespace batten::detail
