#include "lab/report.h"

#include <limits>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace batten::lab {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;

/// A trial that ran and lost a curve, and one that could not run.
Report example() {
    const Result result{.medianSeconds = 0.02,
                        .p95Seconds = 0.04,
                        .stageSeconds = {0, 0, 0, 0.01, 0.03},
                        .stats = {.backend = "raster",
                                  .reason = "it is thin",
                                  .segments = 1000,
                                  .storedBytes = 1200,
                                  .streamedBytes = 34,
                                  .patchMemory = 32'000},
                        .error = {std::numeric_limits<double>::infinity(), 256, 2, true}};
    return {.scene = "a \"b\", <c> & d",
            .size = {64, 48},
            .frames = 5,
            .driver = "Pencil",
            .softwareDriver = true,
            .rows = {{.segments = 1000, .result = result},
                     {.trial = {{.backend = "tess", .tolerance = 1}},
                      .segments = 1000,
                      .failure = "it cannot"}}};
}

TEST(Report, LabelsNameOnlyWhatDiffers) {
    EXPECT_THAT(labels(example()),
                testing::ElementsAre("auto (raster), tolerance 0.25", "tess, tolerance 1"));
}

TEST(Report, TheTableSaysWhatWentWrong) {
    EXPECT_THAT(toTable(example()),
                AllOf(HasSubstr("Pencil (a software driver"),
                      ContainsRegex("20.0 +40.0 +0.00 +50 k +inf +sample of 256\n"),
                      ContainsRegex("tess, tolerance 1 +not run: it cannot\n"),
                      HasSubstr("1.23 kB"), HasSubstr("auto picked raster, because it is thin"),
                      HasSubstr("2 of the curves in view are not drawn")));
}

TEST(Report, JsonHasEveryFieldInEveryTrial) {
    const auto json = nlohmann::json::parse(toJson(example()));
    EXPECT_EQ(json.at("scene"), example().scene);
    EXPECT_EQ(json.at("software_driver"), true);
    const auto& ran = json.at("trials").at(0);
    EXPECT_EQ(ran.at("median_ms"), 20);
    EXPECT_EQ(ran.at("rasterise_ms"), 30);
    EXPECT_EQ(ran.at("segments_per_second"), 50'000);
    EXPECT_EQ(ran.at("uploaded_bytes"), 1234);
    EXPECT_EQ(ran.at("patch_bytes_per_segment"), 32);
    EXPECT_TRUE(ran.at("max_error_px").is_null());
    const auto& failed = json.at("trials").at(1);
    EXPECT_EQ(failed.size(), ran.size());
    EXPECT_EQ(failed.at("failure"), "it cannot");
    EXPECT_TRUE(failed.at("median_ms").is_null());
}

TEST(Report, CsvQuotesWhatNeedsIt) {
    EXPECT_THAT(toCsv(example()),
                HasSubstr(R"(,inf,256,true,2,"a ""b"", <c> & d",64x48,5,Pencil,true)"));
}

TEST(Report, TheChartSharesTheMedianAmongTheStages) {
    // The 95th percentile spans the plot's 560 pixels, and the median half of them.
    EXPECT_THAT(toSvg(example()),
                AllOf(HasSubstr(R"(width="70.00")"), HasSubstr(R"(width="210.00")"),
                      HasSubstr("&#60;c&#62; &#38; d"), HasSubstr("not run: it cannot"),
                      HasSubstr(R"(wrong">inf<)")));
}

}  // namespace
}  // namespace batten::lab
