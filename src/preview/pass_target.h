// Where the preview's passes draw. Internal.
#pragma once

#include "batten/tessellate/plan/view.h"

namespace batten::preview {

/// The view's tile lies in the bound framebuffer, with its lower left corner at `corner`.
struct PassTarget {
    detail::View view;
    glm::ivec2 corner{0};
    bool antialias = true;
};

}  // namespace batten::preview
