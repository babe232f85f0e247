// What every contender is asked to draw, and what it answers.
#pragma once

#include <map>
#include <memory>
#include <string>

#include "batten/image.h"
#include "batten/render/camera.h"
#include "batten/render/options.h"
#include "batten/scene/scene.h"
#include "lab/scenes.h"

namespace batten::bench {

inline constexpr glm::ivec2 kSize = lab::kStrandsSize;
inline constexpr double kTolerance = 0.25;

using Facts = std::map<std::string, std::string>;

/// One way to draw one scene: in white on black, unless its curves have colours.
class Contender {
public:
    Contender() = default;
    Contender(const Contender&) = delete;
    Contender& operator=(const Contender&) = delete;
    virtual ~Contender() = default;

    /// What comes before each frame and is not timed.
    virtual void prepare(const Camera& /*camera*/) {}

    /// Draws a whole frame and waits for it.
    virtual void draw(const Camera& camera) = 0;

    /// The last frame.
    [[nodiscard]] virtual Image picture() = 0;
    [[nodiscard]] virtual Facts facts() const = 0;
};

/// The public Renderer, which keeps the scene on the GPU.
[[nodiscard]] std::unique_ptr<Contender> battenContender(Scene scene, RenderOptions options);

/// The same with its shaders compiled, but meeting the scene for the first time in every frame.
[[nodiscard]] std::unique_ptr<Contender> firstFrameContender(Scene scene, RenderOptions options);

/// Cubic Beziers, anti-aliased, with the colours, widths in pixels and dashes of a flat scene.
[[nodiscard]] std::unique_ptr<Contender> cairoContender(const Scene& scene);

/// 100 steps a segment on the CPU, uploaded each frame and drawn as aliased lines of 1 px.
[[nodiscard]] std::unique_ptr<Contender> textbookContender(const Scene& scene);

}  // namespace batten::bench
