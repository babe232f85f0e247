// A PatchStore's tables on the GPU. Internal.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "batten/gl/buffer.h"
#include "batten/render/stage_clock.h"
#include "batten/tessellate/patches/staged_table.h"

namespace batten::detail {

class PatchBuffers final : public TableSink {
public:
    explicit PatchBuffers(StageClock& clock) : clock_(clock) {}

    void setPageCount(std::size_t count) override { pages_.resize(count); }
    void allocate(TableId table, std::size_t bytes) override { bufferOf(table).reserve(bytes); }
    void write(TableId table, std::size_t offset, std::span<const std::byte> bytes) override;

    /// Uploads the patterns if they have changed, and returns the bytes that took.
    std::size_t setDashPatterns(const std::vector<DashRecord>& patterns);
    void bindDashPatterns() const;

    /// Puts a frame's loose patches at the start of a page, binds it, and returns their bytes.
    [[nodiscard]] std::size_t bindPage(std::size_t page, const PatchTables& loose) const;

    [[nodiscard]] std::size_t bytes() const;

private:
    struct Page {
        gl::Buffer heap{"points"};
        gl::Buffer patches{"patches"};
        gl::Buffer chunks{"chunks"};
    };

    [[nodiscard]] gl::Buffer& bufferOf(TableId table);

    StageClock& clock_;
    std::vector<Page> pages_;
    std::vector<DashRecord> dashPatterns_;
    gl::Buffer dashBuffer_{"dash patterns"};
};

}  // namespace batten::detail
