// A report as JSON and as CSV, which have the same fields.
#include <cmath>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "lab/report.h"

namespace batten::lab {
namespace {

using Json = nlohmann::ordered_json;

template <typename T>
Json orNull(bool known, const T& value) {
    return known ? Json(value) : Json();
}

Json setting(const Report& report) {
    return {{"scene", report.scene},
            {"size", fmt::format("{}x{}", report.size.x, report.size.y)},
            {"frames", report.frames},
            {"driver", report.driver},
            {"software_driver", report.softwareDriver}};
}

Json measurements(const Result& result) {
    const FrameStats& stats = result.stats;
    Json fields{{"picked", stats.backend},
                {"reason", orNull(!stats.reason.empty(), stats.reason)},
                {"median_ms", 1e3 * result.medianSeconds},
                {"p95_ms", 1e3 * result.p95Seconds},
                {"first_frame_ms", 1e3 * result.firstFrameSeconds}};
    for (std::size_t i = 0; i < detail::kStageNames.size(); ++i) {
        fields[fmt::format("{}_ms", detail::kStageNames.at(i))] = 1e3 * result.stageSeconds.at(i);
    }
    const auto first = [&](detail::FrameStage stage) {
        return 1e3 * result.firstStageSeconds.at(static_cast<std::size_t>(stage));
    };
    fields.update(
        {{"first_convert_ms", first(detail::FrameStage::Convert)},
         {"first_upload_ms", first(detail::FrameStage::Upload)},
         {"segments_per_second", result.segmentsPerSecond()},
         {"pieces", result.pieces},
         {"draw_calls", stats.drawCalls},
         {"uploaded_bytes", uploadedBytes(stats)},
         {"first_uploaded_bytes", uploadedBytes(result.firstStats)},
         {"patch_bytes", stats.patchMemory},
         {"patch_bytes_per_segment", orNull(stats.segments > 0, result.bytesPerSegment())},
         {"working_bytes", stats.workingMemory},
         {"max_error_px", result.error.largest},
         {"checked_curves", result.error.checkedCurves},
         {"sampled", result.error.sampled},
         {"missing_curves", result.error.missingCurves},
         {"picked_rasterizer", nameOf(stats.rasterizer)}});
    return fields;
}

/// Every row has every field.
Json record(const Row& row) {
    const auto& [options, tuning] = row.trial;
    const StyleOverride& style = options.style;
    Json fields{
        {"backend", options.backend},
        {"form", nameOf(options.form)},
        {"tolerance", options.tolerance},
        {"fixed_pieces", orNull(options.fixedPieces > 0, options.fixedPieces)},
        {"degree", orNull(row.degree.has_value(), row.degree.value_or(0))},
        {"segments", row.segments},
        {"style", orNull(style.shape.has_value(), nameOf(style.shape.value_or(Shape::Stroke)))},
        {"width",
         orNull(style.width && style.widthUnit == WidthUnit::Pixels, style.width.value_or(0))},
        {"antialias", options.antialias},
        {"work_group", tuning.workGroupSize},
        {"lod", tuning.levelOfDetail},
        {"failure", orNull(!row.result, row.failure)}};
    const Json measured = measurements(row.result.value_or(Result{}));
    for (const auto& [key, value] : measured.items()) {
        fields[key] = orNull(row.result.has_value(), value);
    }
    fields["rasterizer"] = nameOf(options.rasterizer);
    return fields;
}

std::string csvCell(const Json& value) {
    if (value.is_number_float()) {
        return fmt::format("{}", value.get<double>());  // JSON has no "inf"
    }
    if (!value.is_string()) {
        return value.is_null() ? "" : value.dump();
    }
    const auto& text = value.get_ref<const std::string&>();
    if (text.find_first_of(",\"\r\n") == std::string::npos) {
        return text;
    }
    std::string quoted = "\"";
    for (const char c : text) {
        quoted.append(c == '"' ? 2 : 1, c);
    }
    return quoted + '"';
}

}  // namespace

std::string toJson(const Report& report) {
    Json document = setting(report);
    Json& trials = document["trials"] = Json::array();
    for (const Row& row : report.rows) {
        trials.push_back(record(row));
    }
    // A file's name need not be UTF-8.
    return document.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string toCsv(const Report& report) {
    std::string text;
    for (const Row& row : report.rows) {
        Json fields = record(row);
        fields.update(setting(report));
        // Programs may read the columns by place, so those that came later go last.
        for (const char* key : {"rasterizer", "picked_rasterizer"}) {
            const Json value = fields.at(key);
            fields.erase(key);
            fields[key] = value;
        }
        std::vector<std::string> keys;
        std::vector<std::string> cells;
        for (const auto& [key, value] : fields.items()) {
            keys.push_back(key);
            cells.push_back(csvCell(value));
        }
        if (text.empty()) {
            text = fmt::format("{}\n", fmt::join(keys, ","));
        }
        text += fmt::format("{}\n", fmt::join(cells, ","));
    }
    return text;
}

}  // namespace batten::lab
