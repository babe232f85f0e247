#include "batten/tessellate/picking.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <vector>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/tessellate/plan/culler.h"

namespace batten::detail {
namespace {

/// Where one stretch of a curve comes closest to the pixel.
struct Approach {
    Pick pick;
    double distance = 0;  ///< from the centre line, in pixels
    double outside = 0;   ///< from the edge; 0 where the curve covers the pixel
    double depth = 0;     ///< of its surface

    /// Covering the pixel comes first, then being in front, then being drawn later.
    [[nodiscard]] bool beats(const Approach& other) const {
        const double slack = 1e-9 * std::abs(depth) + 1e-12;
        if (outside != other.outside || std::abs(depth - other.depth) > slack) {
            return std::tie(outside, depth) < std::tie(other.outside, other.depth);
        }
        return std::tie(other.pick.curve, distance) < std::tie(pick.curve, other.distance);
    }
};

/// The least of a function with one dip between `low` and `high`, by ternary search.
template <typename Function>
double lowestBetween(double low, double high, const Function& function) {
    for (int step = 0; step < 70; ++step) {
        const double third = (high - low) / 3;
        if (function(low + third) < function(high - third)) {
            high -= third;
        } else {
            low += third;
        }
    }
    return 0.5 * (low + high);
}

class Picker {
public:
    Picker(const Scene& scene, const PatchStore& store, const View& view, const glm::dvec2& target,
           double reach)
        : scene_(scene),
          store_(store),
          view_(view),
          clipper_(view, store.traits()),
          target_(target),
          reach_(reach) {}

    std::optional<Pick> run() && {
        for (std::size_t group = 0; group < store_.bvhs().size(); ++group) {
            if (const Bvh& bvh = store_.bvhs()[group]; !bvh.empty()) {
                const Culler culler(
                    view_, clipper_,
                    view_.group(scene_.transform(group), bvh.extent(bvh.root()).box));
                std::vector<Bvh::Node> leaves;
                collect(bvh, bvh.root(), culler, leaves);
                std::ranges::sort(leaves, {},
                                  [&](const Bvh::Node& leaf) { return bvh.chunks(leaf).front(); });
                for (const Bvh::Node& leaf : leaves) {
                    search(store_.chunks()[bvh.chunks(leaf).front()], bvh.extent(leaf).box,
                           culler.group());
                }
            }
        }
        endStretch();
        return best_ ? std::optional(best_->pick) : std::nullopt;
    }

private:
    static void collect(const Bvh& bvh, const Bvh::Node& node, const Culler& culler,
                        std::vector<Bvh::Node>& leaves) {
        if (culler.visibility(bvh.extent(node).box) == Visibility::None) {
            return;
        }
        if (node.count == 1) {
            leaves.push_back(node);
        } else {
            collect(bvh, node.left(), culler, leaves);
            collect(bvh, node.right(), culler, leaves);
        }
    }

    void search(const Chunk& chunk, const Box& box, const GroupView& group) {
        const ResolvedStyle resolved = store_.resolved(scene_, chunk.curve);
        // The BVH was searched for the scene's widest curve. This one may reach far less.
        const Clipper clipper(view_, store_.traits(chunk.curve));
        if (Culler(view_, clipper, group).visibility(box) == Visibility::None) {
            return;
        }
        const SegmentReader reader(scene_.curve(chunk.curve), resolved,
                                   store_.distances(chunk.curve));
        Segment segment;
        for (const std::size_t span : spansOf(chunk, reader.curve())) {
            const glm::dvec3& origin = reader.curve().point(span);
            reader.read(span, origin, segment);
            for (const Part& part : clipper.clip(inView(segment.shape, origin, group))) {
                for (std::uint32_t piece = 0; piece < part.pieces; ++piece) {
                    const double t = lowestBetween(static_cast<double>(piece) / part.pieces,
                                                   (piece + 1.0) / part.pieces,
                                                   [&](double at) { return distanceAt(part, at); });
                    consider(approachAt(chunk.curve, reader, span, segment, part, t),
                             distanceAt(part, (piece + 1.0) / part.pieces));
                }
            }
        }
    }

    [[nodiscard]] double distanceAt(const Part& part, double t) const {
        return glm::distance(view_.project(cartesian(part.shape(t))), target_);
    }

    [[nodiscard]] Approach approachAt(std::size_t index, const SegmentReader& reader,
                                      std::size_t span, const Segment& segment, const Part& part,
                                      double t) const {
        const ResolvedStyle& resolved = reader.resolved();
        const CurveView& curve = reader.curve();
        const double along = std::lerp(part.range.x, part.range.y, t);
        const glm::dvec4 point = segment.shape(along);
        const double depth = cartesian(part.shape(t)).z;
        const double scale = view_.pixelsPerUnit(depth);
        double radius =
            segment.frames.empty() ? 0.5 * resolved.style.width : segment.frames(along).w / point.w;
        radius = std::clamp(
            has(resolved.format, format::kWorldWidth) ? radius * view_.scale * scale : radius, 0.5,
            kMaxRadius);
        const double distance = distanceAt(part, t);
        const double bulge = has(resolved.format, format::kTube)
                                 ? std::sqrt(std::max(radius * radius - distance * distance, 0.0))
                                 : 0;
        const glm::dvec3 position = scene_.transform(scene_.info(index).group) *
                                    glm::dvec4(cartesian(point) + curve.point(span), 1);
        return {{index, std::lerp(curve.knot(span), curve.knot(span + 1), along), position},
                distance,
                std::max(distance - radius, 0.0),
                depth - bulge / scale};
    }

    /// Many pieces of a wide curve cover one pixel. Only the closest of each stretch competes.
    void consider(const Approach& approach, double distanceAtEnd) {
        if (stretch_ && (stretch_->pick.curve != approach.pick.curve ||
                         (leaving_ && approach.distance < lastEnd_ - 1e-6))) {
            endStretch();
        }
        if (approach.outside <= reach_ && (!stretch_ || approach.distance < stretch_->distance)) {
            stretch_ = approach;
        }
        leaving_ = distanceAtEnd > approach.distance + 1e-6;
        lastEnd_ = distanceAtEnd;
    }

    void endStretch() {
        if (stretch_ && (!best_ || stretch_->beats(*best_))) {
            best_ = stretch_;
        }
        stretch_.reset();
    }

    const Scene& scene_;
    const PatchStore& store_;
    const View& view_;
    Clipper clipper_;
    glm::dvec2 target_;
    double reach_;
    std::optional<Approach> best_;
    std::optional<Approach> stretch_;
    bool leaving_ = false;  ///< the last piece ended farther from the pixel than it had been
    double lastEnd_ = 0;
};

}  // namespace

std::optional<Pick> pick(const Scene& scene, const PatchStore& store, const Camera& camera,
                         const RenderOptions& options, const glm::dvec2& pixel, double reach) {
    if (!std::isfinite(pixel.x + pixel.y) || std::isnan(reach) || reach < 0 ||
        reach > kMaxPictureSide) {
        throw Error(
            fmt::format("a pick needs a finite pixel and a reach from 0 to {}, not ({}, {}) and {}",
                        kMaxPictureSide, pixel.x, pixel.y, reach));
    }
    if (std::max(std::abs(pixel.x), std::abs(pixel.y)) > 2 * kMaxPictureSide) {
        return std::nullopt;
    }
    // The search sees only a tile around the pixel.
    const glm::dvec2 fromBottom(pixel.x, options.size.y - pixel.y);
    const Tile tile{glm::floor(fromBottom - reach), glm::ivec2(static_cast<int>(2 * reach) + 2)};
    const View view(camera, {.size = options.size}, tile, store.worldBox(scene));
    return Picker(scene, store, view, fromBottom - 0.5 * glm::dvec2(options.size), reach).run();
}

}  // namespace batten::detail
