// Where chunks lie in the tables that shaders read. Internal.
#pragma once

#include <cstddef>
#include <vector>

#include "batten/tessellate/patches/staged_table.h"

namespace batten::detail {

/// As many pages of tables as the driver's limit on a buffer calls for. The start of each is left
/// free for the loose patches of a frame. Places are handed out in order and never taken back.
///
/// A scene is laid out first and allocated after, with nothing to spare. What comes later goes to
/// further pages, each twice the size of the last, so that nothing has to move.
class Pages {
public:
    struct Place {
        std::size_t page = 0;
        PatchCounts first{};
    };

    /// No table is larger than `bufferBytes`.
    Pages(std::size_t bufferBytes, TableSink* sink);

    /// Starts a layout. Its tables stay in main memory if asked, or if there is no sink.
    void clear(bool inMainMemory);
    [[nodiscard]] Place place(const PatchCounts& needed);
    /// Ends the layout, after which the tables can be written.
    void allocate();

    /// Returns the bytes that the sink has been given since the last flush.
    std::size_t flush();

    [[nodiscard]] PatchTables& operator[](std::size_t page) { return tables_[page]; }
    [[nodiscard]] const PatchTables& operator[](std::size_t page) const { return tables_[page]; }
    /// How much of each page is taken, loose room included.
    [[nodiscard]] const std::vector<PatchCounts>& used() const { return used_; }
    [[nodiscard]] const PatchCounts& looseRoom() const { return looseRoom_; }
    /// The patches that have been given room, in use or not.
    [[nodiscard]] std::size_t placedPatches() const { return placedPatches_; }

private:
    void allocate(std::size_t page, const PatchCounts& size);

    TableSink* sink_;
    PatchCounts largest_;
    PatchCounts looseRoom_;
    bool inMainMemory_ = false;
    bool allocated_ = false;
    std::size_t furtherPages_ = 0;
    std::size_t placedPatches_ = 0;
    PatchCounts lastRoom_;  ///< of the last page
    std::vector<PatchCounts> used_;
    std::vector<PatchTables> tables_;
};

}  // namespace batten::detail
