// What the panel reports, and what it sets besides the document. Internal.
#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>

#include "batten/render/engine.h"
#include "viewer/display/comparison.h"
#include "viewer/display/frame_timer.h"

namespace batten::detail {

struct Status {
    static constexpr std::size_t kFramesKept = 90;

    std::string driver{};
    bool softwareDriver = false;
    FrameStats stats{};
    std::deque<FrameTime> times{};        ///< of the latest frames, oldest first
    std::optional<std::size_t> pieces{};  ///< none until they are counted for this view
    std::string countError{};             ///< why they could not be
    std::optional<Comparison> comparison{};
    std::string drawError{};  ///< why the last frame was not drawn
};

/// Unlike a document's options, these last from one scene to the next.
struct LabSettings {
    Tuning tuning{};
    bool continuous = false;  ///< draw frame after frame, although nothing changes
};

}  // namespace batten::detail
