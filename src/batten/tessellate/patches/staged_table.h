// The flat tables that evaluators read, and how their changes leave this library. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <glm/vec4.hpp>

#include "batten/tessellate/gpu_layout.h"

namespace batten::detail {

struct TableId {
    enum class Kind : std::uint8_t { Heap, Patches, Chunks };

    std::size_t page = 0;
    Kind kind = Kind::Heap;
};

/// Keeps tables somewhere else, such as on a GPU. It is told of every dirty range.
class TableSink {
public:
    TableSink() = default;
    TableSink(const TableSink&) = delete;
    TableSink& operator=(const TableSink&) = delete;
    virtual ~TableSink() = default;

    /// Pages from `count` on are dropped, and the others keep their contents.
    virtual void setPageCount(std::size_t count) = 0;
    /// The table's contents are lost.
    virtual void allocate(TableId table, std::size_t bytes) = 0;
    virtual void write(TableId table, std::size_t offset, std::span<const std::byte> bytes) = 0;
};

/// With no sink it lies in main memory, and grows as it is written. With one it keeps no copy:
/// writes to consecutive places gather into one dirty range, which the sink then gets.
template <typename T>
class StagedTable {
public:
    void allocate(std::size_t count, TableSink* sink, TableId id) {
        sink_ = sink;
        id_ = id;
        values_ = std::vector<T>(sink != nullptr ? 0 : count);
        if (sink != nullptr) {
            sink->allocate(id, count * sizeof(T));
        }
    }

    /// Room for `count` records from `index` on, to be filled before the next call.
    [[nodiscard]] std::span<T> write(std::size_t index, std::size_t count) {
        constexpr std::size_t kGatheredBytes = 1U << 20U;
        if (sink_ != nullptr &&
            (index != first_ + values_.size() || values_.size() * sizeof(T) > kGatheredBytes)) {
            emit();
            first_ = index;
        }
        const std::size_t at = sink_ != nullptr ? values_.size() : index;
        if (values_.size() < at + count) {
            values_.resize(at + count);
        }
        return std::span(values_).subspan(at, count);
    }

    /// Emits what is left, and returns the bytes emitted since the last flush.
    std::size_t flush() {
        emit();
        return std::exchange(emitted_, 0);
    }

    /// For a table in main memory.
    [[nodiscard]] const std::vector<T>& values() const { return values_; }

private:
    void emit() {
        if (sink_ != nullptr && !values_.empty()) {
            sink_->write(id_, first_ * sizeof(T), std::as_bytes(std::span(values_)));
            emitted_ += values_.size() * sizeof(T);
            values_.clear();
        }
    }

    TableSink* sink_ = nullptr;
    TableId id_;
    std::vector<T> values_;  ///< with a sink, only those from first_ that wait
    std::size_t first_ = 0;
    std::size_t emitted_ = 0;
};

/// A count of each kind of record.
struct PatchCounts {
    std::size_t heap = 0;
    std::size_t patches = 0;
    std::size_t chunks = 0;

    [[nodiscard]] PatchCounts operator+(const PatchCounts& other) const {
        return {heap + other.heap, patches + other.patches, chunks + other.chunks};
    }
    [[nodiscard]] bool fitsIn(const PatchCounts& room) const {
        return heap <= room.heap && patches <= room.patches && chunks <= room.chunks;
    }
};

/// Patches as the shaders read them.
struct PatchTables {
    StagedTable<glm::vec4> heap;
    StagedTable<PatchRecord> patches;
    StagedTable<ChunkRecord> chunks;
};

}  // namespace batten::detail
