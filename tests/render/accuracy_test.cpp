// The pixel promise: what each back end emits, against the reference evaluator.
#include <cmath>
#include <numbers>

#include <glm/gtc/matrix_transform.hpp>

#include "batten/error.h"
#include "batten/spline/evaluate.h"
#include "support/gl_test.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

class Accuracy : public BackendTest {
public:
    /// Checks the distance both ways, and returns the pieces.
    std::vector<Piece> expectWithinTolerance(const Scene& scene, const Camera& camera) {
        const Lens lens(camera, options.size);
        std::vector<Piece> pieces = renderer().tessellate(scene, camera, options);
        std::size_t chords = 0;
        for (std::size_t curve = 0; curve < scene.size(); ++curve) {
            const std::vector<Chord> truth = trace(scene.worldCurve(curve), lens);
            std::vector<Piece> own = pieces;
            std::erase_if(own, [curve](const Piece& piece) { return piece.curve != curve; });
            EXPECT_LE(pieceError(truth, own, lens), options.tolerance) << "curve " << curve;
            chords += truth.size();
        }
        EXPECT_GT(chords, 0U) << "nothing is in view";
        return pieces;
    }

    std::vector<Piece> expectWithinTolerance(const Curve& curve, const Camera& camera) {
        return expectWithinTolerance(sceneOf(curve), camera);
    }

    Curve rational(int dimensions = 2, double spread = 3, int degree = 3) {
        return randomCurve(random, {degree, Knots::Uneven, false, spread, dimensions});
    }

    double somewhereOn(const CurveView& curve) {
        return std::lerp(curve.domain().start, curve.domain().end, random.uniform(0.1, 0.9));
    }

    Random random{17};
};

Curve moved(Curve curve, double scale, const glm::dvec3& shift) {
    for (glm::dvec3& point : curve.points) {
        point = point * scale + shift;
    }
    return curve;
}

/// The largest step from the end of one piece to the start of the next.
float largestCrack(const std::vector<Piece>& pieces) {
    float crack = 0;
    for (std::size_t i = 1; i < pieces.size(); ++i) {
        crack = std::max(crack, glm::distance(pieces[i - 1].end, pieces[i].start));
    }
    return crack;
}

TEST_P(Accuracy, EveryKindOfCurve) {
    for (const CurveKind& kind : everyKind()) {
        SCOPED_TRACE(describe(kind));
        const auto pieces = expectWithinTolerance(randomCurve(random, kind),
                                                  kind.dimensions == 2 ? kAbove : kOblique);
        EXPECT_LT(largestCrack(pieces), 1e-3);
    }
}

TEST_P(Accuracy, FollowsTheTolerance) {
    const Curve curve = rational(3);
    std::size_t coarser = 0;
    for (const double tolerance : {8.0, 1.0, 0.1, 0.02}) {
        options.tolerance = tolerance;
        const std::size_t count = expectWithinTolerance(curve, kOblique).size();
        EXPECT_GT(count, coarser);
        coarser = count;
    }
}

TEST_P(Accuracy, FixedPiecesEndOnTheCurveAtEvenParameters) {
    const Lens lens(kOblique, options.size);
    for (const int count : {1, 7, 63, 64, 65, 100, kMaxFixedPieces}) {
        const Curve curve = randomCurve(
            random, {count == 1024 ? 25 : 3, Knots::Uniform, false, count == 7 ? 3.0 : 1.0, 3, 1});
        options.fixedPieces = count;
        const std::vector<Piece> pieces = renderer().tessellate(sceneOf(curve), kOblique, options);
        ASSERT_EQ(std::ssize(pieces), 2 * count);
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            const glm::dvec2 expected =
                lens.project(evaluate(curve, curve.degree + static_cast<double>(i + 1) / count));
            ASSERT_LT(glm::distance(glm::dvec2(pieces[i].end), expected), 2e-3)
                << i << " of " << count;
        }
    }
}

TEST_P(Accuracy, EitherFormCanBeForced) {
    for (const CurveKind& kind : everyKind({1, 2, 3})) {
        SCOPED_TRACE(describe(kind));
        if (kind.weightSpread == 1 && kind.dimensions == 3) {
            const Curve curve = randomCurve(random, kind);
            for (const PatchForm form : {PatchForm::Matrix, PatchForm::Bezier}) {
                options.form = form;
                expectWithinTolerance(curve, kOblique);
            }
        }
    }
}

TEST_P(Accuracy, NearlyUniformKnotsAreNotTakenForUniform) {
    Curve curve = randomCurve(random, {.extraPoints = 2});
    curve.knots = {0, 1, 2, 3, 4.03, 5, 6, 7, 8, 9};
    expectWithinTolerance(curve, kAbove);
}

TEST_P(Accuracy, StretchedRectangleAndOddSize) {
    options.size = {333, 97};
    expectWithinTolerance(rational(), orthographicCamera({-0.5, -2}, {0.7, 1}));
}

TEST_P(Accuracy, PastTheTessellatorsLimit) {
    options.size = {8000, 6000};
    const Curve loop{.points = {{-1, -1, 0}, {3, 1.5, 0}, {-3, 1.5, 0}, {1, -1, 0}}};
    const auto pieces = expectWithinTolerance(loop, kAbove);
    EXPECT_GT(pieces.size(), 128U);
    EXPECT_LT(largestCrack(pieces), 1e-2);
}

TEST_P(Accuracy, ZoomCostsOnlyWhatIsSeen) {
    for (const double zoom : {10.0, 1e3, 1e5, 1e7, 1e9, 1e11}) {
        SCOPED_TRACE(zoom);
        for (const Curve& curve :
             {rational(), randomCurve(random, {.knots = Knots::Uniform}), rational(3, 3, 9)}) {
            const glm::dvec3 target = evaluate(curve, somewhereOn(curve));
            const Camera camera{
                .eye = target + glm::dvec3(0, 0, 1), .target = target, .extent = {0, 2 / zoom}};
            EXPECT_LT(expectWithinTolerance(curve, camera).size(), zoom > 10 ? 30U : 200U);
        }
    }
}

TEST_P(Accuracy, PerspectiveZoomByLensOrByDistance) {
    for (const double zoom : {1e2, 1e5, 1e9}) {
        SCOPED_TRACE(zoom);
        const Curve curve = rational(3);
        const glm::dvec3 target = evaluate(curve, somewhereOn(curve));
        const glm::dvec3 back(0.3, 0.4, 1);
        expectWithinTolerance(
            curve, {Projection::Perspective, target + 4.0 * back, target, {0, 1, 0}, 40 / zoom});
        expectWithinTolerance(
            curve,
            {Projection::Perspective, target + back / zoom, target, {0, 1, 0}, 40, 0.01 / zoom});
    }
}

TEST_P(Accuracy, ThroughTheNearPlaneAndWithTheEyeOnTheCurve) {
    for (int trial = 0; trial < 24; ++trial) {
        SCOPED_TRACE(trial);
        const Curve curve = rational(3, trial % 2 == 0 ? 1 : 3, 1 + trial % 5);
        const std::vector<glm::dvec3> at = derivatives(curve, somewhereOn(curve), 1);
        const glm::dvec3 eye = at[0] + glm::dvec3(0, trial % 3 == 0 ? 0 : 0.002, 0);
        expectWithinTolerance(curve, {Projection::Perspective,
                                      eye,
                                      eye + at[1],
                                      {0, 1, 0},
                                      70,
                                      trial % 4 == 0 ? 1e-7 : 0.01});
    }
}

TEST_P(Accuracy, MapCoordinatesAndCurvesFarApart) {
    const glm::dvec3 far(458000, 5429000, 0);
    Scene scene = sceneOf(rational(3));
    scene.add(moved(rational(3), 1, far));
    scene.add(moved(randomCurve(random, {.knots = Knots::Uniform}), 1, far));
    for (Camera camera : {kAbove, kOblique}) {
        expectWithinTolerance(scene, camera);
        camera.eye += far;
        camera.target += far;
        expectWithinTolerance(scene, camera);
        EXPECT_EQ(renderer().stats().oversizedSegments, 0U);
    }
}

TEST_P(Accuracy, OneCurveThatTravelsMillionsOfUnits) {
    Curve curve = randomCurve(random, {.knots = Knots::Uniform, .extraPoints = 20});
    for (std::size_t i = 0; i < 16; ++i) {
        curve.points[i].x += 7e6;
    }
    expectWithinTolerance(curve, kAbove);
}

TEST_P(Accuracy, AnyScale) {
    for (const double scale : {1e-60, 1e-9, 1e-3, 1e6, 1e12, 1e60}) {
        SCOPED_TRACE(scale);
        const Curve curve = moved(rational(3), scale, {});
        expectWithinTolerance(curve, {.extent = {0, 2.4 * scale}});
        expectWithinTolerance(
            curve,
            {Projection::Perspective, kOblique.eye * scale, {}, {0, 1, 0}, 50, 0.01 * scale});
    }
}

TEST_P(Accuracy, WeightsAMillionToOne) {
    for (const int degree : {1, 2, 3, 5, 25}) {
        SCOPED_TRACE(degree);
        expectWithinTolerance(rational(2, 1000, degree), kAbove);
        Curve bezier = randomCurve(random, {.degree = degree, .dimensions = 3, .extraPoints = 0});
        for (std::size_t i = 0; i < bezier.points.size(); ++i) {
            bezier.weights.push_back(i % 2 == 0 ? 1 : 1e6);
        }
        EXPECT_LT(largestCrack(expectWithinTolerance(bezier, kOblique)), 1e-3);
    }
}

TEST_P(Accuracy, CuspsRepeatedPointsCornersAndGaps) {
    expectWithinTolerance(Curve{.points = {{-1, -1, 0}, {1, 1, 0}, {-1, 1, 0}, {1, -1, 0}}},
                          kAbove);
    // It doubles back at t = 3/4, exactly between two quarters.
    expectWithinTolerance(Curve{.points = {{-1, 0, 0}, {-1, 0, 0}, {2, 0, 0}, {0, 0, 0}}}, kAbove);
    expectWithinTolerance(Curve{.points = {{0, 0, 0}, {3, 0, 0}, {-3, 0, 0}, {0, 0, 0}}}, kAbove);
    expectWithinTolerance(Curve{.points = std::vector<glm::dvec3>(5, {0.3, 0.2, 0})}, kAbove);
    expectWithinTolerance(
        Curve{
            .degree = 1, .points = {{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}}, .closed = true},
        kAbove);
    Curve broken = randomCurve(random, {.extraPoints = 7});
    broken.knots = {0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3};
    expectWithinTolerance(broken, kAbove);
}

TEST_P(Accuracy, NoCrackBetweenThousandsOfSegments) {
    Curve spiral{.knotStyle = KnotStyle::Uniform};
    for (int i = 0; i < 5003; ++i) {
        spiral.points.push_back((0.1 + i / 5600.0) *
                                glm::dvec3(std::cos(i / 400.0), std::sin(i / 400.0), 0));
    }
    options.fixedPieces = 1;
    const std::vector<Piece> pieces = renderer().tessellate(sceneOf(spiral), kAbove, options);
    ASSERT_EQ(pieces.size(), 5000U);
    EXPECT_LT(largestCrack(pieces), 1e-3);
    const Lens lens(kAbove, options.size);
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        ASSERT_LT(glm::distance(glm::dvec2(pieces[i].start),
                                lens.project(evaluate(spiral, 3.0 + static_cast<double>(i)))),
                  1e-3)
            << i;
    }
}

TEST_P(Accuracy, GroupTransforms) {
    const glm::dmat4 one(1);
    const glm::dvec3 far(458000, 5429000, 0);
    Scene scene;
    const auto add = [&](const Curve& curve, const glm::dmat4& transform) {
        scene.add(curve, {.group = scene.addGroup(transform)});
    };
    add(rational(3), glm::scale(glm::rotate(one, 1.0, {1, 2, 3}), {-1.5, 0.2, 1}));
    add(rational(3), glm::scale(one, {1, 1, 0}));
    add(moved(rational(3), 1, far), glm::translate(one, -far));
    add(moved(rational(3), 1e-7, {}), glm::scale(one, glm::dvec3(1e7)));
    expectWithinTolerance(scene, kAbove);
    expectWithinTolerance(scene, kOblique);
}

TEST_P(Accuracy, WastesLittleOnOrdinaryCurves) {
    options.size = {640, 480};
    for (const CurveKind& kind : everyKind({1, 2, 3, 5})) {
        const Curve curve = randomCurve(random, kind);
        const Camera& camera = kind.dimensions == 2 ? kAbove : kOblique;
        const auto ideal =
            static_cast<double>(idealPieces(curve, Lens(camera, options.size), options.tolerance));
        EXPECT_LE(renderer().tessellate(sceneOf(curve), camera, options).size(), 2.5 * ideal)
            << describe(kind);
    }
}

TEST_P(Accuracy, AStraightCubicIsOnePieceWhateverItsSpeed) {
    const Curve line{.points = {{-1, -0.5, 0}, {-1, -0.5, 0}, {0.8, 0.4, 0}, {1, 0.5, 0}}};
    EXPECT_EQ(expectWithinTolerance(line, kAbove).size(), 1U);
}

TEST_P(Accuracy, ACurveThatDoublesCannotHoldIsReportedNotDropped) {
    const Curve vast{.degree = 1, .points = {{-1e308, 0, 0}, {1e308, 0, 0}}};
    EXPECT_THROW((void)renderer().tessellate(sceneOf(vast), kAbove, options), Error);
}

BATTEN_FOR_BACKENDS(Accuracy, allBackends());

}  // namespace
}  // namespace batten::test
