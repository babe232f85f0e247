#include "batten/render/layer.h"

#include <algorithm>
#include <utility>

#include "batten/render/bindings.h"
#include "batten/tessellate/color_map.h"
#include "batten/tessellate/plan/planner.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

using namespace format;

constexpr double kDotRadius = 2;

/// `seen` are the traits of what is in view, and `all` those of the scene. Whatever changes the
/// look of a curve follows from the scene, so that it holds while the camera moves.
Features blendingFor(const Traits& seen, const Traits& all, const Box& box,
                     const RenderOptions& options) {
    const auto isSoft = [&](const Traits& traits) {
        return options.antialias || traits.seeThrough || traits.faded ||
               has(traits.formats, kDashed | kOriented);
    };
    // Curves of one colour look the same in any order, but a faint one shows through itself in
    // space.
    const bool orderShows =
        all.manyColors || all.seeThrough || all.faded || options.ambientOcclusion;
    return {.antialiased = options.antialias,
            .merged = isSoft(seen),
            .ordered = seen.seeThrough,
            .manyColors = seen.manyColors,
            .depthTested = has(all.formats, kTube | kOriented) || (!isFlat(box) && orderShows),
            .occluded =
                options.ambientOcclusion && (has(all.formats, kTube | kOriented) || !isFlat(box)),
            .hairlines = !isSoft(all) && !options.ambientOcclusion && all.pixelReach <= 0.5F &&
                         vertexTexels(all.formats) == kPlainVertexTexels};
}

}  // namespace

int occlusionCell(const RenderOptions& options) {
    return options.ambientOcclusion
               ? 4 * std::clamp((std::min(options.size.x, options.size.y) + 240) / 480, 1, 16)
               : 0;
}

bool Layer::sync(const Scene& scene, const RenderOptions& options, bool inMainMemory,
                 FrameStats& stats) {
    const StageClock::Scope stage(context_.clock, FrameStage::Convert);
    const PatchStore::Changes changes =
        store_.sync(scene, {.style = options.style,
                            .form = options.form,
                            .ink = inkFor(options.background),
                            .colorBy = options.colorMap.by,
                            .strandLighting = options.strandLighting,
                            .inMainMemory = inMainMemory,
                            .pixelScale = options.pixelScale});
    stats.segments = store_.segmentCount();
    stats.convertedSegments += changes.convertedSegments;
    stats.storedBytes += changes.uploadedBytes + buffers_.setDashPatterns(store_.dashPatterns());
    if (std::exchange(colorMap_, options.colorMap) != options.colorMap || changes.any) {
        worldBox_ = store_.worldBox(scene);
        signedCurvature_ = colorMap_.palette == Palette::Diverging && isFlat(worldBox_);
        colorRange_ = colorMap_.range
                          ? *colorMap_.range
                          : automaticRange(scene, store_, colorMap_.by, signedCurvature_);
    }
    return changes.any;
}

void Layer::withFrame(const Scene& scene, const Shot& shot, FrameStats& stats,
                      const std::function<void(Frame&)>& use) {
    std::optional<StageClock::Scope> stage(std::in_place, context_.clock, FrameStage::Plan);
    const View view(shot.optics, shot.options, shot.tile, worldBox_);
    const PlanOptions planOptions{signedCurvature_, context_.tuning.levelOfDetail};
    const Plan plan = planView(scene, store_, view, planOptions);
    const FrameBlock block = frameBlock(view, plan, shot);
    stage.emplace(context_.clock, FrameStage::Upload);
    uniforms_.stream(std::as_bytes(std::span(&block, 1)));
    uniforms_.bind(GL_UNIFORM_BUFFER, 0);
    groups_.stream(std::as_bytes(std::span(plan.groups)));
    groups_.bindTexels(texels::kGroups, GL_RGBA32F);
    glBindVertexArray(context_.vertexArray.name());
    stage.reset();
    stats.streamedBytes += uniforms_.size() + groups_.size();
    stats.oversizedSegments += plan.oversizedSegments;

    const auto planPart = [&](const Tile& part) {
        View narrowed = view;
        narrowed.tile = {view.tile.origin + part.origin, part.size};
        return planView(scene, store_, narrowed, planOptions);
    };
    Frame frame{
        .store = store_,
        .buffers = buffers_,
        .plan = plan,
        .planPart = planPart,
        .block = block,
        .tile = shot.tile,
        .occlusionCell = occlusionCell(shot.options),
        .features = blendingFor(plan.total().traits, store_.traits(), worldBox_, shot.options),
        .stats = stats};
    frame.features.hosted = shot.host != nullptr;
    use(frame);
}

FrameBlock Layer::frameBlock(const View& view, const Plan& plan, const Shot& shot) const {
    const RenderOptions& options = shot.options;
    const Host host = shot.host != nullptr ? *shot.host : Host{};
    const auto toFloat = [](double value) { return static_cast<float>(value); };
    return {.palette = paletteStops(options.colorMap.palette),
            .planes = {plan.sides[0], plan.sides[1], plan.sides[2], plan.sides[3]},
            .viewToWorld = glm::mat3x4(view.toWorld),
            .hostPlane = view.depthPlane(shot.clipDepth),
            .hostRange = host.depthRange,
            .focal = view.focal,
            .tileOrigin = view.tileOrigin(),
            .tileSize = view.tile.size,
            .valueRange = glm::dvec2(colorRange_.x, 1 / (colorRange_.y - colorRange_.x)),
            .meanFocal = toFloat(view.meanFocal),
            .depthReference = toFloat(plan.depthReference),
            .worldScale = toFloat(std::clamp(view.scale, 1e-37, 1e37)),
            .tolerance = toFloat(std::min(view.chordTolerance, 1e30)),
            .fixedPieces = view.fixedPieces,
            .colorBy = static_cast<std::uint32_t>(options.colorMap.by),
            .signedCurvature = signedCurvature_ ? 1U : 0U,
            .perspective = view.perspective ? 1U : 0U,
            .onlyColor = plan.total().traits.color,
            .dotRadius = toFloat(kDotRadius * options.pixelScale),
            .hostStep = toFloat(host.depthStep),
            .hostGreaterWins = host.greaterWins ? 1U : 0U,
            .hostTests = host.testsDepth ? 1U : 0U,
            .hostWrites = host.writesDepth ? 1U : 0U};
}

}  // namespace batten::detail
