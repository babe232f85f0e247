// Everything drawn besides the curves, and the order that it is drawn in. Internal.
#pragma once

#include <functional>
#include <optional>

#include "batten/render/layer.h"
#include "batten/render/overlays/grid.h"
#include "batten/render/overlays/guides.h"

namespace batten::detail {

/// An overlay is an ordinary scene in a layer of its own. One that is off holds no layer.
class OverlayStack {
public:
    /// The tile in hand: its curves, already synced, and what draws them.
    struct Subject {
        const Scene& scene;
        Layer& curves;
        const Shot& shot;
        /// Blends a frame over the target, in the scene's order.
        std::function<void(const Frame&)> paint;
    };

    explicit OverlayStack(RenderContext& context) : context_(context) {}

    /// Brings the overlays up to date, without drawing. The grid and the axes are laid out for
    /// `camera`, and left out if it is null. Throws an Error for a bad hull index.
    void update(const Subject& subject, const Camera* camera);

    [[nodiscard]] bool hasAnyUnder() const { return !grid_.scene.empty(); }
    void drawUnder(const Subject& subject);
    void drawOver(const Subject& subject);

private:
    /// What an overlay in pixels was made from.
    struct GridKey {
        Camera camera;
        glm::ivec2 size;
        Color background;
        Ground ground;
        bool grid, axes;
        bool operator==(const GridKey&) const = default;
    };
    struct LegendKey {
        ColorMap map;
        glm::dvec2 range;
        glm::ivec2 size;
        Color background;
        bool operator==(const LegendKey&) const = default;
    };

    template <typename Key>
    struct Cached {
        std::optional<Key> key;
        Scene scene;
    };

    void draw(std::optional<Layer>& layer, const Scene& overlay, const Shot& shot,
              const Subject& subject) const;

    RenderContext& context_;
    Guides guides_;
    Cached<GridKey> grid_;
    Cached<LegendKey> legend_;
    std::optional<Layer> guideLayer_;
    std::optional<Layer> gridLayer_;
    std::optional<Layer> legendLayer_;
};

}  // namespace batten::detail
