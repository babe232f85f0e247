// The overlays that belong to the curves, as a scene of plain strokes in world space. Internal.
#pragma once

#include "batten/render/options.h"
#include "batten/render/overlays/theme.h"
#include "batten/scene/scene.h"

namespace batten::detail {

class Guides {
public:
    /// Makes the guides again if they are out of date, and returns whether it did. `flat` says that
    /// the scene is flat in z. Throws an Error if the scene lacks the segment of `overlays.hull`.
    bool update(const Scene& scene, bool flat, Overlays overlays, const Theme& theme);

    [[nodiscard]] const Scene& scene() const { return guides_; }

private:
    Scene guides_;
    Overlays shown_;
    Theme theme_{};
    EditLog::Bookmark bookmark_;
};

}  // namespace batten::detail
