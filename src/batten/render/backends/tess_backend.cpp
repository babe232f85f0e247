// The control shader chooses each patch's steps, the evaluation shader finds its vertices, and a
// geometry shader makes each line a quad. Nothing is stored between them.
#include "batten/render/backends/triangle_backend.h"

namespace batten::detail {
namespace {

class TessBackend final : public TriangleBackend {
public:
    using TriangleBackend::TriangleBackend;

protected:
    void evaluate(const Frame& /*frame*/, const Slots& /*slots*/) override {
        glPatchParameteri(GL_PATCH_VERTICES, 1);
    }

    [[nodiscard]] std::vector<std::string_view> geometryStages() const override {
        return {"tess.vert", "tess.tesc", "tess.tese", "tess.geom"};
    }

    void issueDraw(const Slots& slots) override {
        glDrawArrays(GL_PATCHES, static_cast<GLint>(slots.first),
                     static_cast<GLsizei>(slots.count));
    }
};

}  // namespace

std::unique_ptr<Backend> createTessBackend(Workshop& workshop) {
    return std::make_unique<TessBackend>(workshop);
}

}  // namespace batten::detail
