#include "batten/tessellate/patches/pages.h"

#include <algorithm>

namespace batten::detail {

Pages::Pages(std::size_t bufferBytes, TableSink* sink)
    : sink_(sink),
      largest_{bufferBytes / sizeof(glm::vec4), bufferBytes / sizeof(PatchRecord),
               std::min(bufferBytes / sizeof(ChunkRecord), PatchRecord::kMaxChunks)},
      looseRoom_{std::min<std::size_t>(8192, largest_.heap / 4),
                 std::min<std::size_t>(1024, largest_.chunks / 4),
                 std::min<std::size_t>(1024, largest_.chunks / 4)} {}

void Pages::clear(bool inMainMemory) {
    inMainMemory_ = inMainMemory || sink_ == nullptr;
    allocated_ = false;
    furtherPages_ = placedPatches_ = 0;
    lastRoom_ = largest_;
    used_.assign(1, looseRoom_);
}

Pages::Place Pages::place(const PatchCounts& needed) {
    if (!(used_.back() + needed).fitsIn(lastRoom_)) {
        used_.push_back(looseRoom_);
        if (allocated_) {
            const std::size_t chunks = std::size_t{256}
                                       << std::min<std::size_t>(furtherPages_++, 20);
            const PatchCounts wanted =
                looseRoom_ + needed + PatchCounts{64 * chunks, 16 * chunks, chunks};
            lastRoom_ = {std::min(wanted.heap, largest_.heap),
                         std::min(wanted.patches, largest_.patches),
                         std::min(wanted.chunks, largest_.chunks)};
            allocate(used_.size() - 1, lastRoom_);
        }
    }
    const Place found{used_.size() - 1, used_.back()};
    used_.back() = used_.back() + needed;
    placedPatches_ += needed.patches;
    return found;
}

void Pages::allocate() {
    for (std::size_t page = 0; page < used_.size(); ++page) {
        allocate(page, used_[page]);
    }
    allocated_ = true;
    lastRoom_ = used_.back();
}

void Pages::allocate(std::size_t page, const PatchCounts& size) {
    using Kind = TableId::Kind;
    tables_.resize(used_.size());
    if (sink_ != nullptr) {
        sink_->setPageCount(inMainMemory_ ? 0 : tables_.size());
    }
    TableSink* const sink = inMainMemory_ ? nullptr : sink_;
    tables_[page].heap.allocate(size.heap, sink, {page, Kind::Heap});
    tables_[page].patches.allocate(size.patches, sink, {page, Kind::Patches});
    tables_[page].chunks.allocate(size.chunks, sink, {page, Kind::Chunks});
}

std::size_t Pages::flush() {
    std::size_t bytes = 0;
    for (PatchTables& page : tables_) {
        bytes += page.heap.flush() + page.patches.flush() + page.chunks.flush();
    }
    return bytes;
}

}  // namespace batten::detail
