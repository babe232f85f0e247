#include "lab/measure.h"

#include <gmock/gmock.h>

#include "batten/error.h"
#include "support/gl_test.h"

namespace batten::lab {
namespace {

class Measure : public test::GlTest {
public:
    Trial trial{{.size = {160, 90}, .backend = "compute"}};

    Result run(Workload& subject, int frames, const Progress& progress = {}) const {
        detail::Engine engine(detail::gl::queryLimits());
        return measure(engine, subject, subject.camera, trial, frames, progress);
    }
};

TEST(Quantile, InterpolatesBetweenTheSortedValues) {
    EXPECT_EQ(quantile({7}, 0.95), 7);
    EXPECT_EQ(quantile({9, 1, 4}, 0.5), 4);
    EXPECT_EQ(quantile({9, 1, 4, 2}, 0.5), 3);
    EXPECT_DOUBLE_EQ(quantile({0, 10, 20}, 0.95), 19);
}

TEST_F(Measure, DrawsTheFramesAskedForAndAFixedNumberMore) {
    Workload subject = workload("strands", {.segments = 32});
    int drawn = 0;
    subject.animate = [&](Scene& /*scene*/, int /*frame*/) { ++drawn; };
    std::vector<int> told;
    EXPECT_EQ(run(subject, 3, [&](int done) { told.push_back(done); }).frameSeconds.size(), 3U);
    EXPECT_THAT(told, testing::ElementsAre(1, 2, 3));
    const int fewer = std::exchange(drawn, 0);
    EXPECT_EQ(run(subject, 10).frameSeconds.size(), 10U);
    EXPECT_EQ(drawn - fewer, 7);
}

TEST_F(Measure, ConvertsInTheFirstFrameAndAgainOnlyWhatMoves) {
    Workload subject = workload("moving", {.segments = 64});
    EXPECT_EQ(run(subject, 2).stats.convertedSegments, 64U);
    subject.animate = {};
    const Result still = run(subject, 2);
    EXPECT_EQ(still.firstStats.convertedSegments, 64U);
    EXPECT_GT(still.firstStats.storedBytes, 0U);
    EXPECT_EQ(still.stats.convertedSegments, 0U);
    EXPECT_EQ(still.stats.storedBytes, 0U);
}

TEST_F(Measure, EverySceneKeepsTheTolerance) {
    for (const std::string& name : workloadNames()) {
        Workload subject = workload(name, {.segments = 48});
        const PixelError error = run(subject, 1).error;
        EXPECT_LE(error.largest, trial.options.tolerance) << name;
        EXPECT_GT(error.checkedCurves, 0U) << name;
    }
}

TEST_F(Measure, AFastWrongResultShows) {
    Workload subject = workload("sparse", {.segments = 20});
    trial.options.fixedPieces = 1;
    const Result result = run(subject, 1);
    EXPECT_EQ(result.pieces, 20U);
    EXPECT_GT(result.error.largest, 2);
}

TEST_F(Measure, LevelOfDetailSavesPiecesWithinTheTolerance) {
    Workload subject = workload("strands", {.segments = 320});
    subject.camera.extent *= 30;
    const Result merged = run(subject, 1);
    EXPECT_LT(merged.pieces, 160U);
    EXPECT_LE(merged.error.largest, trial.options.tolerance);
    trial.tuning.levelOfDetail = false;
    EXPECT_EQ(run(subject, 1).pieces, 320U);
}

TEST_F(Measure, RefusesWhatCannotBeDone) {
    Workload subject = workload("strands");
    EXPECT_THROW(run(subject, 0), Error);
    trial.options.fixedPieces = kMaxFixedPieces;
    EXPECT_THROW(run(subject, 1), Error);
}

}  // namespace
}  // namespace batten::lab
