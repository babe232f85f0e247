#include "batten/render/rasterizers/quad_rasterizer.h"

#include <array>
#include <utility>

#include "batten/gl/state.h"
#include "batten/render/bindings.h"

namespace batten::detail {
namespace {

Features featuresOf(const Frame& frame, const Draw& draw) {
    Features features = withStyles(frame.features, draw.batch->demand, draw.batch->vertexTexels);
    features.manyColors = features.occluded = false;  // no shader of a quad heeds them
    return features;
}

/// Calls `issue` for each part, with a flush between them.
template <typename Issue>
void issueInParts(std::uint32_t parts, const Issue& issue) {
    for (std::uint32_t part = 0; part < parts; ++part) {
        if (part > 0) {
            glFlush();
        }
        issue(part);
    }
}

}  // namespace

void QuadRasterizer::draw(const Frame& frame, Evaluator& evaluator) {
    const std::vector<Batch> batches = batchInOrder(frame.plan);
    const std::vector<Draw> draws =
        separateDrawsOf(frame.plan, batches, context_.limits.bufferBytes);
    if (draws.empty()) {
        return;
    }
    const StageClock::Scope stage(context_.clock, FrameStage::Rasterise);
    frame.buffers.bindDashPatterns();
    if (frame.features.merged) {
        if (painted_.size() != frame.tile.size) {
            painted_ = gl::Texture("painted", GL_R32UI, frame.tile.size);
        }
        painted_.fill(0);
        painted_.bindImage(image::kPainted, GL_R32UI);
    }
    Pass pass{frame, evaluator, draws};
    if (frame.features.depthTested) {
        drawWithDepth(pass);
        return;
    }
    gl::blendOver();
    if (!frame.features.merged) {
        glDisable(GL_BLEND);  // every fragment is opaque
    }
    drawPass(pass, "flat.frag");
}

void QuadRasterizer::drawWithDepth(Pass& pass) {
    const Frame& frame = pass.frame;
    // Many faint strands must add up, which takes 16 bits.
    if (image_.prepare(frame.tile.size, GL_RGBA16, frame.features.occluded)) {
        depth_ = gl::Texture("solid depth", GL_DEPTH_COMPONENT32F, frame.tile.size);
        solidTarget_ = gl::Framebuffer({&image_.color(), &image_.surface()}, &depth_);
        softTarget_ = gl::Framebuffer({&image_.color(), &image_.surface()});
    }
    {
        constexpr GLfloat kFarthest = 1;
        const gl::ScopedTarget target(solidTarget_);
        glDepthMask(GL_TRUE);
        glClearBufferfv(GL_COLOR, 0, std::array<GLfloat, 4>{}.data());
        glClearBufferfv(GL_DEPTH, 0, &kFarthest);
        glDisable(GL_BLEND);
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_LEQUAL);  // at equal depths the later curve wins
        drawPass(pass, "solid.frag");
        glDisable(GL_DEPTH_TEST);
    }
    if (frame.features.merged) {
        const gl::ScopedTarget target(softTarget_);
        glBindTextureUnit(0, depth_.name());
        gl::blendOver();
        glDisablei(GL_BLEND, 1);
        drawPass(pass, "soft.frag");
    }
    image_.show(frame, false, context_);
}

/// The buffers hold one draw, so each pass evaluates every draw again, unless there is only one.
void QuadRasterizer::drawPass(Pass& pass, std::string_view fragmentShader) {
    const bool lines = pass.frame.features.hairlines;
    fragmentShader = lines ? "hairline.frag" : fragmentShader;
    for (const Draw& draw : pass.draws) {
        const Features features = featuresOf(pass.frame, draw);
        const std::uint32_t parts = partsOf(draw);
        pass.frame.stats.drawCalls += parts;
        if (std::vector<std::string_view> stages = pass.evaluator.quadStages(features);
            !stages.empty()) {
            stages.push_back(fragmentShader);
            drawPatches(pass.frame, draw, std::move(stages), features);
            continue;
        }
        if (std::exchange(pass.stored, &draw) != &draw) {
            store(pass.frame, pass.evaluator, draw, features);
            indices_.build(draw, features, parts);
        }
        context_.programs.use({lines ? "hairline.vert" : "quad.vert", fragmentShader},
                              features.forPieces());
        issueInParts(parts, [&](std::uint32_t part) {
            glDrawElementsIndirect(lines ? GL_LINES : GL_TRIANGLES, GL_UNSIGNED_INT,
                                   reinterpret_cast<const void*>(QuadIndices::commandOf(part)));
        });
    }
}

void QuadRasterizer::store(const Frame& frame, Evaluator& evaluator, const Draw& draw,
                           const Features& features) {
    strips_.bind(draw.count * draw.batch->slotTexels(), draw.strips(), false);
    evaluator.evaluate(frame, draw, features, strips_);
}

void QuadRasterizer::drawPatches(const Frame& frame, const Draw& draw,
                                 std::vector<std::string_view> stages, const Features& features) {
    bindPatches(frame, draw, context_);
    glPatchParameteri(GL_PATCH_VERTICES, 1);
    context_.programs.use(std::move(stages), features);
    sendSlots(draw);
    const std::uint32_t parts = partsOf(draw);
    const auto issue = [&](std::uint32_t part) {
        const std::uint32_t first = draw.count * part / parts;
        glDrawArrays(GL_PATCHES, static_cast<GLint>(draw.first + first),
                     static_cast<GLsizei>(draw.count * (part + 1) / parts - first));
    };
    if (StageClock& clock = context_.clock; clock.running()) {
        // One draw both evaluates and rasterises. Another, that only evaluates, tells them apart.
        const double before = clock[FrameStage::Evaluate];
        {
            const StageClock::Scope stage(clock, FrameStage::Evaluate);
            glEnable(GL_RASTERIZER_DISCARD);
            issueInParts(parts, issue);
            glDisable(GL_RASTERIZER_DISCARD);
        }
        clock[FrameStage::Rasterise] -= clock[FrameStage::Evaluate] - before;
    }
    issueInParts(parts, issue);
}

/// A software driver sets up a whole draw on one thread before its others rasterise any of it.
/// Flushing a large draw in parts lets the two overlap.
std::uint32_t QuadRasterizer::partsOf(const Draw& draw) const {
    constexpr std::uint32_t kLargeDraw = 10'000;
    return context_.softwareDriver && draw.count >= kLargeDraw ? QuadIndices::kMaxParts : 1;
}

std::vector<Piece> QuadRasterizer::readBack(const Frame& frame, Evaluator& evaluator) {
    const std::vector<Batch> batches = batchInOrder(frame.plan);
    std::vector<Piece> pieces;
    for (const Draw& draw : separateDrawsOf(frame.plan, batches, context_.limits.bufferBytes)) {
        store(frame, evaluator, draw, featuresOf(frame, draw));
        strips_.readBack(draw, pieces);
    }
    return pieces;
}

std::size_t QuadRasterizer::gpuBytes() const {
    return strips_.gpuBytes() + indices_.gpuBytes() + painted_.bytes() + image_.gpuBytes() +
           depth_.bytes();
}

}  // namespace batten::detail
