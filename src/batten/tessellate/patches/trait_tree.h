// The traits of a scene, kept exact as those of single curves come and go. Internal.
#pragma once

#include <cstddef>
#include <vector>

#include "batten/tessellate/patches/resolved_style.h"

namespace batten::detail {

/// Each level sums up the one below in blocks, so a change takes logarithmic time.
class TraitTree {
public:
    TraitTree() = default;
    /// Takes those of one curve or more.
    explicit TraitTree(std::vector<SceneTraits> curves);

    [[nodiscard]] bool empty() const { return levels_.empty(); }
    [[nodiscard]] const SceneTraits& total() const { return levels_.back().front(); }

    void set(std::size_t curve, const SceneTraits& traits);

private:
    void sumUp(std::size_t level, std::size_t block);

    std::vector<std::vector<SceneTraits>> levels_;
};

}  // namespace batten::detail
