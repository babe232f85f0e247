// Compute shaders evaluate the pieces and rasterise them too, with atomics, since setting up a
// primitive costs far more than the few pixels that a thin one has. raster.glsl has the method.
#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "batten/render/backends/flattener.h"

namespace batten::detail {
namespace {

constexpr double kWidestRadius = 2;

constexpr std::size_t kMostPlanes = 4;
constexpr int kSquare = 32;

/// As in raster.glsl: a plane is whole squares of cells, whose side is `cell` pixels.
std::size_t planeWords(const glm::ivec2& tile, int cell) {
    const glm::vec<2, std::size_t> cells(kSquare * ((tile - 1) / (kSquare * cell) + 1));
    return cells.x * cells.y;
}

std::size_t paintBytes(const Frame& frame) {
    const Features& features = frame.features;
    const std::size_t ownedPlanes = features.merged ? kMostPlanes : 2;
    return planeWords(frame.block.tileSize, features.owned || features.hairlines ? 1 : 2) *
           sizeof(GLuint) * (features.owned ? ownedPlanes : 1);
}

class RasterBackend final : public Backend {
public:
    explicit RasterBackend(RenderContext& context) : context_(context), flattener_(context) {}

    void draw(const Frame& asked) override {
        const Frame frame = specialised(asked);
        DrawList draws(frame, context_, [&](const Slots& slots) {
            flatten(frame, slots);
            flattener_.indices().bindTexels(texels::kIndices, GL_RG32UI);
        });
        if (draws.empty()) {
            return;
        }
        const StageClock::Scope stage(context_.clock, FrameStage::Rasterise);
        paints_.reserve(paintBytes(frame));
        paints_.fillWithZeros();
        paints_.bindForAtomics(2);
        const auto walkPieces = [&](std::string_view shader) {
            draws.runPass([&](const Slots& /*slots*/) {
                context_.programs.use({shader}, frame.features);
                glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, flattener_.commands().name());
                glDispatchComputeIndirect(Flattener::kDispatchCommand);
                ++frame.stats.drawCalls;
            });
            glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
        };
        if (frame.features.owned) {
            walkPieces("raster_owners.comp");
            walkPieces("raster_paint.comp");
        } else {
            walkPieces("raster_cover.comp");
        }

        resolve(frame);
    }

    /// The buffers that the rasteriser walks.
    [[nodiscard]] std::vector<Piece> readBack(const Frame& asked) override {
        const Frame frame = specialised(asked);
        const std::size_t stride = vertexBytes(frame.features);
        std::vector<Piece> pieces;
        for (const Slots& slots : splitIntoDraws(frame, context_, stride)) {
            flatten(frame, slots);
            glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
            GLuint count = 0;
            flattener_.commands().read(std::as_writable_bytes(std::span(&count, 1)));
            std::vector<glm::uvec2> lines(count);
            std::vector<std::byte> vertices((lines.size() + slots.count) * stride);
            flattener_.indices().read(std::as_writable_bytes(std::span(lines)));
            flattener_.vertices().read(vertices);
            const auto vertex = [&](std::size_t index) {
                VertexRecord record;
                std::memcpy(static_cast<void*>(&record), &vertices.at(index * stride), stride);
                return record;
            };
            for (const glm::uvec2& line : lines) {
                pieces.push_back(
                    {vertex(line.x).curve, vertex(line.x).pixel, vertex(line.y).pixel});
            }
        }
        return pieces;
    }

    [[nodiscard]] std::size_t gpuBytes() const override {
        return flattener_.gpuBytes() + paints_.size();
    }

    [[nodiscard]] int largestSide() const override {
        const double side =
            std::sqrt(static_cast<double>(context_.limits.bufferTexels) / kMostPlanes);
        return static_cast<int>(std::min<double>(side, kMaxPictureSide)) / kSquare * kSquare;
    }

private:
    [[nodiscard]] Frame specialised(Frame frame) const {
        const SceneTraits& traits = frame.store.traits();
        frame.features.groupSize = context_.tuning.workGroupSize;
        frame.features.lines = true;
        frame.features.trimmed = false;
        frame.features.hairlines = hasOnlyHairlines(frame);
        frame.features.owned = traits.manyColors || traits.faded;
        return frame;
    }

    void flatten(Frame frame, const Slots& slots) {
        frame.features.hairlines = false;  // the walk caps them itself
        flattener_.run(frame, slots);
    }

    void resolve(const Frame& frame) {
        const Features& features = frame.features;
        context_.programs.use(
            {"fullscreen.vert", "raster_resolve.frag"},
            {.merged = features.merged, .hairlines = features.hairlines, .owned = features.owned});
        blendOver();
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    RenderContext& context_;
    Flattener flattener_;
    gl::Buffer paints_{"raster paints"};
};

}  // namespace

std::unique_ptr<Backend> createRasterBackend(RenderContext& context) {
    return std::make_unique<RasterBackend>(context);
}

std::size_t rasterWords(const glm::ivec2& tile) {
    return kMostPlanes * planeWords(tile, 1);
}

std::string_view rasterLacks(const SceneTraits& traits, const RenderOptions& options) {
    const std::initializer_list<std::pair<bool, std::string_view>> needs{
        {has(traits.formats, format::kTube), "tubes"},
        {has(traits.formats, format::kOriented), "ribbons that follow normals"},
        {has(traits.formats, format::kDashed), "dashes"},
        {has(traits.formats, format::kSharp), "joins and caps that are not round"},
        {has(traits.formats, format::kWorldWidth), "widths in world units"},
        {traits.pixelReach > kWidestRadius, "strokes wider than 4 pixels"},
        {traits.seeThrough, "translucent colours"},
        {options.ambientOcclusion, "ambient occlusion"}};
    for (const auto& [needed, name] : needs) {
        if (needed) {
            return name;
        }
    }
    return {};
}

}  // namespace batten::detail
