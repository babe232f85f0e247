// An array of records that is written on the CPU and lives on the GPU or the host. Internal.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <glm/vec4.hpp>

#include "batten/gl/buffer.h"
#include "batten/render/gpu_layout.h"
#include "batten/render/stage_clock.h"

namespace batten::detail {

/// It starts on the host, and grows there as it is written. On the GPU it keeps no copy: writes to
/// consecutive places gather into one upload.
template <typename T>
class StagedArray {
public:
    void allocate(const char* label, std::size_t count, bool onHost, StageClock& clock) {
        clock_ = &clock;
        values_.clear();
        if (onHost) {
            buffer_.reset();
            values_.resize(count);
            return;
        }
        if (!buffer_) {
            values_.shrink_to_fit();
            buffer_.emplace(label);
        }
        buffer_->reserve(count * sizeof(T));
    }

    /// Room for `count` records from `index` on, to be filled before the next call.
    [[nodiscard]] std::span<T> write(std::size_t index, std::size_t count) {
        constexpr std::size_t kGatheredBytes = 1U << 20U;
        if (buffer_ &&
            (index != first_ + values_.size() || values_.size() * sizeof(T) > kGatheredBytes)) {
            upload();
            first_ = index;
        }
        const std::size_t at = buffer_ ? values_.size() : index;
        if (values_.size() < at + count) {
            values_.resize(at + count);
        }
        return std::span(values_).subspan(at, count);
    }

    /// Uploads what is left, and returns the bytes uploaded since the last flush.
    std::size_t flush() {
        upload();
        return std::exchange(uploaded_, 0);
    }

    /// For an array on the host.
    [[nodiscard]] const std::vector<T>& values() const { return values_; }

    /// For an array on the GPU: puts a host array's records at its start, binds it, and
    /// returns the bytes uploaded.
    [[nodiscard]] std::size_t bindWith(const StagedArray& head, GLuint unit, GLenum format) const {
        const auto bytes = std::as_bytes(std::span(head.values_));
        if (buffer_) {
            if (!bytes.empty()) {
                buffer_->write(0, bytes);
            }
            buffer_->bindTexels(unit, format);
        }
        return bytes.size();
    }

    [[nodiscard]] std::size_t gpuBytes() const { return buffer_ ? buffer_->size() : 0; }

private:
    void upload() {
        if (buffer_ && !values_.empty()) {
            const StageClock::Scope stage(*clock_, Stage::Upload);
            buffer_->write(first_ * sizeof(T), std::as_bytes(std::span(values_)));
            uploaded_ += values_.size() * sizeof(T);
            values_.clear();
        }
    }

    StageClock* clock_ = nullptr;
    std::optional<gl::Buffer> buffer_;
    std::vector<T> values_;  ///< on the host all of them, otherwise those from first_ that wait
    std::size_t first_ = 0;
    std::size_t uploaded_ = 0;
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
struct PatchArrays {
    StagedArray<glm::vec4> heap;
    StagedArray<PatchRecord> patches;
    StagedArray<ChunkRecord> chunks;
};

}  // namespace batten::detail
