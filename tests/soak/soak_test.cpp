// That a renderer which has been through a long session draws as a new one does, and holds no more.
//
// BATTEN_SOAK_SEED chooses another session. BATTEN_SOAK_ROUNDS lengthens it, and the further rounds
// mix every option, overlay and file format.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include <gtest/gtest.h>

#include "batten/gl/headless_context.h"
#include "batten/io/read.h"
#include "batten/io/write.h"
#include "soak/census.h"
#include "soak/workout.h"
#include "support/gl_test.h"
#include "support/pictures.h"

namespace batten::test {
namespace {

constexpr std::uint64_t kUsualRounds = 6;
constexpr int kStepsAFrame = 4;

/// An edited chunk keeps its origin, so its floats round otherwise than a new one's. Where two
/// curves lie at one depth, that can put the other on top.
constexpr int kMostTiedPixels = 3;
constexpr int kRounding = 3;  // of 255

std::uint64_t setting(const char* name, std::uint64_t usual) {
    const char* text = std::getenv(name);
    return text != nullptr ? std::stoull(text) : usual;
}

Looks looksOf(std::uint64_t round) {
    if (round >= kUsualRounds) {
        return Looks::Any;
    }
    return round == 1 ? Looks::Rich : Looks::Thin;
}

int pixelsApart(const Image& a, const Image& b) {
    int count = 0;
    for (int y = 0; y < a.height; ++y) {
        for (int x = 0; x < a.width; ++x) {
            count += difference(colorAt(a, {x, y}), colorAt(b, {x, y})) > kRounding ? 1 : 0;
        }
    }
    return count;
}

class Soak : public GlTest {
public:
    /// Each frame is held against a renderer that gets a copy of the scene, and so converts all of
    /// it. The last is held against a new renderer that reads the scene from a file.
    void runRound(std::uint64_t seed, std::uint64_t round) {
        const int steps = looksOf(round) == Looks::Thin ? 640 : 200;
        Workout workout(1000 * seed + round, looksOf(round), steps);
        for (int step = 0; step < steps;) {
            std::string done;
            for (int i = 0; i < kStepsAFrame; ++i, ++step) {
                done += workout.step() + "; ";
            }
            SCOPED_TRACE(testing::Message()
                         << "round " << round << ", step " << step << ": " << done);
            ASSERT_NO_FATAL_FAILURE(compare(workout, *witness, Scene(workout.scene())));
        }
        const ScratchFolder folder;
        writeScene(folder / "saved.json", workout.scene());
        Renderer fresh(HeadlessContext::loader());
        SCOPED_TRACE(testing::Message() << "the end of round " << round);
        compare(workout, fresh, readScene(folder / "saved.json").scene);
    }

    void compare(const Workout& workout, Renderer& other, const Scene& copy) {
        const Camera& camera = workout.camera();
        RenderOptions options = workout.options();
        const Image picture = veteran->render(workout.scene(), camera, options);
        const FrameStats stats = veteran->stats();
        ++frames;
        framesInPlace += stats.convertedSegments < stats.segments ? 1 : 0;
        framesWithCurves += std::set(picture.rgba.begin(), picture.rgba.end()).size() > 8 ? 1 : 0;
        backends.insert(stats.backend);
        options.rasterizer = stats.rasterizer;  // edits loosen the bounds that it is chosen by
        const int apart = pixelsApart(picture, other.render(copy, camera, options));
        if (apart <= kMostTiedPixels) {
            return;
        }
        // A chunk with moved points has no level of detail, and so may be drawn more finely.
        ASSERT_GT(veteran->tessellate(workout.scene(), camera, options).size(),
                  other.tessellate(copy, camera, options).size())
            << apart << " pixels differ, drawn by " << stats.backend;
        options.fixedPieces = 8;
        ASSERT_LE(pixelsApart(veteran->render(workout.scene(), camera, options),
                              other.render(copy, camera, options)),
                  kMostTiedPixels);
    }

    /// What is held once both renderers are back on one scene.
    Census censusAtRest() {
        const Workout workout(0, Looks::Thin, 2);
        RenderOptions options = workout.options();
        options.overlays.controlPolygon = true;
        for (const std::string& backend : allBackends()) {
            options.backend = backend;
            std::ignore = veteran->render(workout.scene(), workout.camera(), options);
            std::ignore = witness->render(workout.scene(), workout.camera(), options);
        }
        return takeCensus();
    }

    std::optional<Renderer> veteran, witness;
    std::set<std::string> backends;
    int frames = 0;
    int framesInPlace = 0;
    int framesWithCurves = 0;
};

TEST_F(Soak, EndsAsAFreshLoadDoesAndHoldsNoMore) {
    const std::uint64_t seed = setting("BATTEN_SOAK_SEED", 1);
    const std::uint64_t rounds = std::max(setting("BATTEN_SOAK_ROUNDS", 0), kUsualRounds);
    const Census before = takeCensus();
    veteran.emplace(HeadlessContext::loader());
    witness.emplace(HeadlessContext::loader());

    std::vector<Census> after;
    for (std::uint64_t round = 0; round < rounds; ++round) {
        ASSERT_NO_FATAL_FAILURE(runRound(seed, round));
        after.push_back(censusAtRest());
        // The first two rounds make what the two ends of the range of looks need.
        if (round > 1 && round < kUsualRounds) {
            ASSERT_EQ(after[round].objects, after[1].objects) << "after round " << round;
        }
    }
    EXPECT_EQ(backends.size(), allBackends().size());
    EXPECT_GT(framesInPlace, frames / 2);
    EXPECT_GT(framesWithCurves, frames * 9 / 10);

    // Programs are kept, and some buffers keep their largest size. So these two may grow with what
    // is new, but not with more of the same.
    ASSERT_NO_FATAL_FAILURE(runRound(seed, rounds - 1));
    const Census again = censusAtRest();
    EXPECT_EQ(again.objects, after.back().objects);
    EXPECT_EQ(again.programs, after.back().programs);
    EXPECT_LE(again.bytes, after.back().bytes);
    EXPECT_GT(again.bytes, before.bytes);

    veteran.reset();
    witness.reset();
    const Census end = takeCensus();
    EXPECT_EQ(end.objects, before.objects);
    EXPECT_EQ(end.programs, before.programs);
    EXPECT_EQ(end.bytes, before.bytes);
}

}  // namespace
}  // namespace batten::test
