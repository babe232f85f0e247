// A report as text in aligned columns.
#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/core.h>

#include "lab/amounts.h"
#include "lab/report.h"

namespace batten::lab {
namespace {

struct Column {
    std::string heading;
    std::function<std::string(const Result&)> cell;
};

std::string checked(const Result& result) {
    return fmt::format("{}{}", result.error.sampled ? "sample of " : "all ",
                       result.error.checkedCurves);
}

std::vector<Column> speedColumns() {
    return {{"median ms", [](const Result& r) { return milliseconds(r.medianSeconds); }},
            {"95% ms", [](const Result& r) { return milliseconds(r.p95Seconds); }},
            {"first ms", [](const Result& r) { return milliseconds(r.firstFrameSeconds); }},
            {"segments/s", [](const Result& r) { return withPrefix(r.segmentsPerSecond()); }},
            {"error px", [](const Result& r) { return fmt::format("{:.3f}", r.error.largest); }},
            {"curves checked", checked}};
}

std::vector<Column> stageColumns() {
    std::vector<Column> columns;
    columns.reserve(detail::kStageNames.size());
    for (std::size_t i = 0; i < detail::kStageNames.size(); ++i) {
        columns.push_back({std::string(detail::kStageNames.at(i)),
                           [i](const Result& r) { return milliseconds(r.stageSeconds.at(i)); }});
    }
    for (const detail::FrameStage stage :
         {detail::FrameStage::Convert, detail::FrameStage::Upload}) {
        const auto i = static_cast<std::size_t>(stage);
        columns.push_back(
            {fmt::format("first {}", detail::kStageNames.at(i)),
             [i](const Result& r) { return milliseconds(r.firstStageSeconds.at(i)); }});
    }
    return columns;
}

std::vector<Column> workColumns() {
    return {{"segments", [](const Result& r) { return fmt::format("{}", r.stats.segments); }},
            {"pieces", [](const Result& r) { return fmt::format("{}", r.pieces); }},
            {"drawn as", [](const Result& r) { return std::string(nameOf(r.stats.rasterizer)); }},
            {"draw calls", [](const Result& r) { return fmt::format("{}", r.stats.drawCalls); }},
            {"sent a frame", [](const Result& r) { return formatBytes(uploadedBytes(r.stats)); }},
            {"sent at first",
             [](const Result& r) { return formatBytes(uploadedBytes(r.firstStats)); }}};
}

std::vector<Column> memoryColumns() {
    return {{"patches", [](const Result& r) { return formatBytes(r.stats.patchMemory); }},
            {"a segment",
             [](const Result& r) {
                 return r.stats.segments > 0 ? withPrefix(r.bytesPerSegment(), "B") : "-";
             }},
            {"working", [](const Result& r) { return formatBytes(r.stats.workingMemory); }}};
}

class Table {
public:
    explicit Table(const Report& report) : rows_(report.rows), labels_(labels(report)) {
        for (const std::string& label : labels_) {
            labelWidth_ = std::max(labelWidth_, label.size());
        }
    }

    /// A trial that could not run has a line only where its failure is shown.
    [[nodiscard]] std::string block(std::string_view heading, const std::vector<Column>& columns,
                                    bool showFailures = false) const {
        std::vector<std::size_t> widths;
        std::string text = fmt::format("\n{:{}}", heading, labelWidth_);
        for (const Column& column : columns) {
            std::size_t& width = widths.emplace_back(column.heading.size());
            for (const Row& row : rows_) {
                width = std::max(width, row.result ? column.cell(*row.result).size() : 0);
            }
            text += fmt::format("  {:>{}}", column.heading, width);
        }
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const Row& row = rows_[i];
            if (row.result) {
                text += fmt::format("\n{:{}}", labels_[i], labelWidth_);
                for (std::size_t c = 0; c < columns.size(); ++c) {
                    text += fmt::format("  {:>{}}", columns[c].cell(*row.result), widths[c]);
                }
            } else if (showFailures) {
                text += fmt::format("\n{:{}}  not run: {}", labels_[i], labelWidth_, row.failure);
            }
        }
        return text + '\n';
    }

    [[nodiscard]] std::string notes() const {
        std::set<std::string> said;
        std::string text;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const std::optional<Result>& result = rows_[i].result;
            if (result && !result->stats.reason.empty() &&
                said.insert(result->stats.reason).second) {
                text += autoNote(result->stats) + '\n';
            }
            if (result && result->error.missingCurves > 0) {
                text += fmt::format("{}: {} of the curves in view are not drawn at all\n",
                                    labels_[i], result->error.missingCurves);
            }
        }
        return text.empty() ? text : '\n' + text;
    }

private:
    const std::vector<Row>& rows_;
    std::vector<std::string> labels_;
    std::size_t labelWidth_ = 12;  ///< which leaves room for the blocks' headings
};

}  // namespace

std::string toTable(const Report& report) {
    const Table table(report);
    return fmt::format("Scene   {}\nDriver  {}\n", title(report), driverNote(report)) +
           table.block("Frames", speedColumns(), true) + table.block("Stages, ms", stageColumns()) +
           table.block("Work", workColumns()) + table.block("GPU memory", memoryColumns()) +
           table.notes();
}

}  // namespace batten::lab
