// What the back ends that hand their pieces to the GPU's own rasteriser have in common. Internal.
#pragma once

#include "batten/render/backends/draws.h"

namespace batten::detail {

/// Takes a frame's draws through the compositor's passes, or through transform feedback. A piece is
/// two triangles or, in a scene of hairlines, a line. A subclass says how patches become pieces.
class TriangleBackend : public Backend {
public:
    explicit TriangleBackend(RenderContext& shared) : context_(shared) {}

    void draw(const Frame& asked) final;
    [[nodiscard]] std::vector<Piece> readBack(const Frame& asked) final;

protected:
    /// Does what must come before the draw call, which may then be issued several times.
    virtual void evaluate(const Frame& frame, const Slots& slots) = 0;
    /// The shaders before the fragment stage. By default they read stored vertices.
    [[nodiscard]] virtual std::vector<std::string_view> geometryStages(
        const Features& features) const;
    /// Whether those include a tessellator, whose order is the driver's choice.
    [[nodiscard]] virtual bool tessellates() const { return false; }
    /// `primitive` is what a piece is made of.
    virtual void drawPart(const Slots& slots, std::uint32_t part, GLenum primitive) = 0;

    void issueDraw(const Slots& slots, GLenum primitive);

    [[nodiscard]] RenderContext& context() const { return context_; }

private:
    void capture(const Slots& slots, GLenum primitive, std::vector<Piece>& pieces);

    RenderContext& context_;
};

}  // namespace batten::detail
