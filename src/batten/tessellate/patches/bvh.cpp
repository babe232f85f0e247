#include "batten/tessellate/patches/bvh.h"

#include "batten/tessellate/vector_math.h"

namespace batten::detail {

Bvh::Bvh(std::span<const Leaf> leaves) : chunks_(leaves.size()) {
    if (leaves.empty()) {
        return;
    }
    std::vector<Item> items;
    items.reserve(leaves.size());
    for (const Leaf& leaf : leaves) {
        const glm::dvec3 center = leaf.extent.box.center();
        items.push_back({isFinite(center) ? center : glm::dvec3(0), items.size()});
    }
    extents_.resize(2 * leaves.size() - 1);
    build(root(), leaves, items);
}

void Bvh::build(const Node& node, std::span<const Leaf> leaves, std::span<Item> items) {
    const std::span<Item> mine = items.subspan(node.first, node.count);
    if (node.count == 1) {
        chunks_[node.first] = leaves[mine.front().leaf].chunk;
        extents_[node.index] = leaves[mine.front().leaf].extent;
        return;
    }
    Box centers;
    for (const Item& item : mine) {
        centers.add(item.center);
    }
    const glm::dvec3 size = centers.size();
    int axis = size.y > size.x ? 1 : 0;
    axis = size.z > size[axis] ? 2 : axis;
    std::ranges::nth_element(mine, mine.begin() + std::ssize(mine) / 2, {},
                             [axis](const Item& item) { return item.center[axis]; });
    build(node.left(), leaves, items);
    build(node.right(), leaves, items);
    gather(node);
}

std::vector<Bvh::Leaf> Bvh::leaves() const {
    std::vector<Leaf> found;
    std::vector<Node> waiting(empty() ? 0 : 1, root());
    while (!waiting.empty()) {
        const Node node = waiting.back();
        waiting.pop_back();
        if (node.count == 1) {
            found.push_back({chunks_[node.first], extent(node)});
        } else {
            waiting.insert(waiting.end(), {node.right(), node.left()});
        }
    }
    return found;
}

void Bvh::renumber(std::uint32_t from, std::uint32_t to) {
    for (std::uint32_t& chunk : chunks_) {
        chunk = chunk >= from ? chunk - from + to : chunk;
    }
}

void Bvh::update(std::size_t leaf, const Extent& extent, bool replace) {
    updateBelow(root(), leaf, extent, replace);
}

void Bvh::updateBelow(const Node& node, std::size_t leaf, const Extent& extent, bool replace) {
    if (node.count > 1) {
        updateBelow(leaf < node.right().first ? node.left() : node.right(), leaf, extent, replace);
        gather(node);
    } else if (replace) {
        extents_[node.index] = extent;
    } else {
        extents_[node.index].add(extent);
        extents_[node.index].segments -= extent.segments;  // they were counted before
    }
}

void Bvh::gather(const Node& node) {
    extents_[node.index] = extent(node.left());
    extents_[node.index].add(extent(node.right()));
}

}  // namespace batten::detail
