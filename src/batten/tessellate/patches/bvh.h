// A bounding hierarchy over the chunks of one group. Internal.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "batten/spline/box.h"
#include "batten/tessellate/patches/traits.h"

namespace batten::detail {

/// What a plan needs to know about some segments to pass them to the GPU unseen. It does not depend
/// on the camera.
struct Extent {
    Box box{};
    double reach = 0;        ///< the farthest that a stored point lies from its chunk's origin
    double segmentSize = 0;  ///< bounds the diameter of each segment's hull
    double bend = 0;         ///< bounds each segment's second derivative; see packing.cpp
    /// The least error that any of the chunks has when chords span two of its segments.
    double leastChordError = std::numeric_limits<double>::infinity();
    Traits traits{};
    /// The most that a PatchRecord has of each, with the edges' bend in either unit of width.
    float pixelEdgeBend = 0;
    float worldEdgeBend = 0;
    std::uint32_t shadePieces = 0;
    std::uint32_t segments = 0;

    /// Takes in other segments.
    void add(const Extent& other) {
        box.add(other.box);
        reach = std::max(reach, other.reach);
        segmentSize = std::max(segmentSize, other.segmentSize);
        bend = std::max(bend, other.bend);
        leastChordError = std::min(leastChordError, other.leastChordError);
        traits.add(other.traits);
        pixelEdgeBend = std::max(pixelEdgeBend, other.pixelEdgeBend);
        worldEdgeBend = std::max(worldEdgeBend, other.worldEdgeBend);
        shadePieces = std::max(shadePieces, other.shadePieces);
        segments += other.segments;
    }
};

/// A balanced binary tree, split by space. Its shape follows from the count of leaves alone, so
/// nodes hold no links.
class Bvh {
public:
    struct Leaf {
        std::uint32_t chunk = 0;
        Extent extent{};
    };

    /// A subtree: its place in depth-first order, and its range of leaves.
    struct Node {
        std::size_t index = 0;
        std::size_t first = 0;
        std::size_t count = 0;

        [[nodiscard]] Node left() const { return {index + 1, first, count / 2}; }
        [[nodiscard]] Node right() const {
            return {index + 2 * (count / 2), first + count / 2, count - count / 2};
        }
    };

    Bvh() = default;
    explicit Bvh(std::span<const Leaf> leaves);

    [[nodiscard]] bool empty() const { return chunks_.empty(); }
    [[nodiscard]] Node root() const { return {0, 0, chunks_.size()}; }
    [[nodiscard]] const Extent& extent(const Node& node) const { return extents_[node.index]; }
    [[nodiscard]] std::span<const std::uint32_t> chunks(const Node& node) const {
        return std::span(chunks_).subspan(node.first, node.count);
    }

    /// All that it was built from, as updated since.
    [[nodiscard]] std::vector<Leaf> leaves() const;

    /// Follows a change in the number of chunks: those from `from` on now count from `to`.
    void renumber(std::uint32_t from, std::uint32_t to);

    /// Replaces the extent of a leaf, or else widens it, and mends the nodes above.
    void update(std::size_t leaf, const Extent& extent, bool replace);

private:
    struct Item {
        glm::dvec3 center;
        std::size_t leaf;
    };

    void build(const Node& node, std::span<const Leaf> leaves, std::span<Item> items);
    void updateBelow(const Node& node, std::size_t leaf, const Extent& extent, bool replace);
    void gather(const Node& node);

    std::vector<Extent> extents_;
    std::vector<std::uint32_t> chunks_;
};

}  // namespace batten::detail
