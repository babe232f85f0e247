#include "batten/render/patch_buffers.h"

#include "batten/render/bindings.h"

namespace batten::detail {
namespace {

template <typename T>
std::size_t bindWithHead(const gl::Buffer& buffer, const StagedTable<T>& head, GLuint unit,
                         GLenum format) {
    const auto bytes = std::as_bytes(std::span(head.values()));
    if (!bytes.empty()) {
        buffer.write(0, bytes);
    }
    buffer.bindTexels(unit, format);
    return bytes.size();
}

}  // namespace

gl::Buffer& PatchBuffers::bufferOf(TableId table) {
    Page& page = pages_.at(table.page);
    if (table.kind == TableId::Kind::Heap) {
        return page.heap;
    }
    return table.kind == TableId::Kind::Patches ? page.patches : page.chunks;
}

void PatchBuffers::write(TableId table, std::size_t offset, std::span<const std::byte> bytes) {
    const StageClock::Scope stage(clock_, FrameStage::Upload);
    bufferOf(table).write(offset, bytes);
}

std::size_t PatchBuffers::setDashPatterns(const std::vector<DashRecord>& patterns) {
    if (patterns == dashPatterns_) {
        return 0;
    }
    dashBuffer_.stream(std::as_bytes(std::span(patterns)));
    dashPatterns_ = patterns;
    return dashBuffer_.size();
}

void PatchBuffers::bindDashPatterns() const {
    if (!dashPatterns_.empty()) {
        dashBuffer_.bindTexels(texels::kDashPatterns, GL_RGBA32F);
    }
}

std::size_t PatchBuffers::bindPage(std::size_t page, const PatchTables& loose) const {
    const Page& buffers = pages_.at(page);
    return bindWithHead(buffers.heap, loose.heap, texels::kHeap, GL_RGBA32F) +
           bindWithHead(buffers.patches, loose.patches, texels::kPatches, GL_RG32UI) +
           bindWithHead(buffers.chunks, loose.chunks, texels::kChunks, GL_RGBA32UI);
}

std::size_t PatchBuffers::bytes() const {
    std::size_t total = dashBuffer_.size();
    for (const Page& page : pages_) {
        total += page.heap.size() + page.patches.size() + page.chunks.size();
    }
    return total;
}

}  // namespace batten::detail
