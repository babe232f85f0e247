// What the back ends that draw each piece as two triangles have in common. Internal.
#pragma once

#include <cstdint>
#include <functional>

#include "batten/gl/buffer.h"
#include "batten/render/backends/backend.h"

namespace batten::detail {

/// Some of a batch's slots: as many as one draw has room for.
struct Slots {
    const Batch& batch;
    std::uint32_t first = 0;
    std::uint32_t count = 0;
};

/// Splits a frame into draws and takes them through the compositor's passes, or through transform
/// feedback. A subclass says how patches become pieces.
class TriangleBackend : public Backend {
public:
    /// The most slots in one draw; work.glsl has room for as many.
    static constexpr std::uint32_t kMaxSlots = 4096 * 64;

    explicit TriangleBackend(Workshop& workshop);

    void draw(const Frame& frame) final;
    [[nodiscard]] std::vector<Piece> readBack(const Frame& frame) final;

protected:
    /// Does what must come before the draw call, which may then be issued several times.
    virtual void evaluate(const Frame& frame, const Slots& slots) = 0;
    /// The shaders before the fragment stage.
    [[nodiscard]] virtual std::vector<std::string_view> geometryStages() const = 0;
    virtual void issueDraw(const Slots& slots) = 0;

    [[nodiscard]] Programs& programs() const { return workshop_.programs; }
    [[nodiscard]] GLuint vertexArray() const { return vertexArray_.name(); }
    [[nodiscard]] static std::size_t vertexBytes(const Frame& frame);

private:
    /// `pieceBytes` is the most that a piece takes in any one buffer.
    [[nodiscard]] std::vector<Slots> split(const Frame& frame, std::size_t pieceBytes) const;
    void prepare(const Frame& frame, const Slots& slots);
    void capture(const Slots& slots, std::vector<Piece>& pieces);

    Workshop& workshop_;
    gl::Object vertexArray_;
    gl::Buffer runs_;
};

}  // namespace batten::detail
