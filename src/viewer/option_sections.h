// The sections of the panel that edit RenderOptions. Internal.
#pragma once

#include "batten/render/options.h"
#include "batten/scene/scene.h"

namespace batten::detail {

void styleSection(RenderOptions& options);
void shadingSection(RenderOptions& options);
void overlaySection(Overlays& overlays, const Scene& scene);
void tessellationSection(RenderOptions& options);

}  // namespace batten::detail
