#include "batten/tessellate/patches/trait_tree.h"

#include <algorithm>
#include <utility>

namespace batten::detail {
namespace {

constexpr std::size_t kTraitsPerBlock = 8;

}  // namespace

TraitTree::TraitTree(std::vector<SceneTraits> curves) {
    levels_.push_back(std::move(curves));
    while (levels_.back().size() > 1) {
        levels_.emplace_back((levels_.back().size() - 1) / kTraitsPerBlock + 1);
        for (std::size_t block = 0; block < levels_.back().size(); ++block) {
            sumUp(levels_.size() - 1, block);
        }
    }
}

void TraitTree::set(std::size_t curve, const SceneTraits& traits) {
    levels_.front()[curve] = traits;
    for (std::size_t level = 1, block = curve; level < levels_.size(); ++level) {
        block /= kTraitsPerBlock;
        sumUp(level, block);
    }
}

void TraitTree::sumUp(std::size_t level, std::size_t block) {
    const std::vector<SceneTraits>& below = levels_[level - 1];
    const std::size_t end = std::min((block + 1) * kTraitsPerBlock, below.size());
    SceneTraits sum;
    for (std::size_t i = block * kTraitsPerBlock; i < end; ++i) {
        sum.add(below[i]);
    }
    levels_[level][block] = sum;
}

}  // namespace batten::detail
