// That the editor's drags cost the renderer what they touch, and end as a fresh load does.
#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <vector>

#include <gtest/gtest.h>

#include "batten/error.h"
#include "batten/gl/headless_context.h"
#include "batten/render/overlays/guides.h"
#include "batten/tessellate/patches/patch_store.h"
#include "editor/operations.h"
#include "support/gl_test.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

using editor::Editor;
using editor::PointRef;

Curve ripple(std::size_t points, double y) {
    Curve curve{.knotStyle = KnotStyle::Uniform};
    for (std::size_t i = 0; i < points; ++i) {
        const double x = static_cast<double>(i) / static_cast<double>(points);
        curve.points.emplace_back(2.4 * x - 1.2, y + (i % 2 == 0 ? 0.1 : 0), 0);
    }
    return curve;
}

using Drag = std::function<void(Editor&, double)>;
constexpr std::array<std::size_t, 1> kDragged{1};

/// Converted segments, uploaded bytes and surveyed curves of a drag, once it is under way.
std::array<std::size_t, 3> costOfDrag(std::size_t others, std::size_t points, const Drag& drag) {
    Scene scene;
    for (std::size_t i = 0; i <= others; ++i) {
        scene.add(ripple(i == kDragged[0] ? points : 20, 0));
    }
    Editor editor(std::move(scene));
    detail::PatchStore store(1U << 24U);
    store.sync(editor.scene(), {});
    editor.begin("Drag");
    editor.update([&] { drag(editor, 0.1); });
    EXPECT_LT(store.sync(editor.scene(), {}).convertedSegments,
              points + (points > 200 ? 17 * others : 0));
    std::array<std::size_t, 3> cost{};
    for (const double amount : {0.5, 1.0, 0.7, 1.0}) {
        editor.update([&] { drag(editor, amount); });
        const detail::PatchStore::Changes changes = store.sync(editor.scene(), {});
        cost = {cost[0] + changes.convertedSegments, cost[1] + changes.uploadedBytes,
                cost[2] + changes.surveyedCurves};
    }
    return cost;
}

using DragCosts = GlTest;

TEST_F(DragCosts, DoNotGrowWithTheSceneOrTheCurve) {
    const std::vector<std::pair<Drag, std::size_t>> drags{
        {[](Editor& e, double by) { movePoint(e, {1, 30}, {by, 0, 0}); }, 4},
        {[](Editor& e, double by) { setWeight(e, std::array{PointRef{1, 30}}, 1 + by); }, 4},
        {[](Editor& e, double by) { moveKnot(e, 1, 30, 30 + by); }, detail::kChunkSize},
        {[](Editor& e, double by) { renameCurve(e, 1, std::to_string(by)); }, 0}};
    for (const auto& [drag, segments] : drags) {
        const auto small = costOfDrag(30, 200, drag);
        EXPECT_LE(small[0], 4 * segments);
        EXPECT_EQ(small[2], 0U);
        EXPECT_EQ(costOfDrag(1000, 200, drag), small);
        EXPECT_EQ(costOfDrag(30, 10'000, drag), small);
    }
}

TEST_F(DragCosts, OfAStyleOrANewPointAreThoseOfTheCurve) {
    const std::vector<Drag> drags{
        [](Editor& e, double by) {
            restyle(e, kDragged, [&](Style& style) {
                style = {.width = by, .cap = by < 1 ? Cap::Butt : Cap::Round};
            });
        },
        [](Editor& e, double by) {
            insertPoint(e, {1, e.scene().curve(1).points.size()}, {by, 0, 0});
        }};
    for (const Drag& drag : drags) {
        const auto small = costOfDrag(30, 67, drag);
        EXPECT_LE(small[0], 4U * 65);
        EXPECT_EQ(costOfDrag(1000, 67, drag), small);
    }
}

/// Curves of several kinds, some longer than a chunk.
Scene sceneToEdit(Random& random) {
    Scene scene;
    scene.add(ripple(67, 0.5), {.style = {.color = kRed}});
    scene.add(ripple(140, -0.5), {.style = {.color = kBlue, .width = 5, .join = Join::Miter}});
    for (const CurveKind& kind : everyKind({1, 3})) {
        if (kind.dimensions == 2 && kind.weightSpread == 1) {
            scene.add(randomCurve(random, kind), {.style = {.color = kind.closed ? kRed : kWhite}});
        }
    }
    return scene;
}

void editAtRandom(Editor& editor, Random& random) {
    const auto below = [&](std::size_t count) {
        return static_cast<std::size_t>(random.uniform(0, static_cast<double>(count)));
    };
    const std::size_t curve = below(below(3) == 0 ? 2 : editor.scene().size());
    const CurveView view = editor.scene().curve(curve);
    const std::array point{PointRef{curve, below(view.points.size())}};
    const std::size_t knot = 1 + below(view.unrolledSize());
    const std::size_t choice = below(9);
    if (choice < 3 && editor::canMoveKnot(view, knot)) {
        moveKnot(editor, curve, knot, view.knot(knot) + random.uniform(-2, 2));
    } else if (choice == 3) {
        setWeight(editor, point, random.uniform(0.3, 3));
    } else if (choice == 4) {
        insertPoint(editor, point[0], random.point(2));
    } else if (choice == 5) {
        restyle(editor, {&curve, 1}, [&](Style& style) {
            style.width = random.uniform(1, 6);
            style.cap = style.cap == Cap::Round ? Cap::Square : Cap::Round;
        });
    } else if (choice == 6) {
        editor.undo();
    } else {
        movePoint(editor, point[0], random.point(2));
    }
}

/// Gives a curve attributes or takes them away, moves a point in or out of the plane, or changes
/// the list of curves.
void reworkAtRandom(Scene& scene, Random& random) {
    const auto below = [&](std::size_t count) {
        return static_cast<std::size_t>(random.uniform(0, static_cast<double>(count)));
    };
    const std::size_t index = below(scene.size());
    const Curve curve = copyOf(scene.curve(index));
    std::vector<double> widths(below(2) * curve.points.size());
    std::vector<Color> colors(below(2) * curve.points.size());
    std::ranges::generate(widths, [&] { return random.uniform(1, 5); });
    std::ranges::generate(colors, [&] { return below(2) == 0 ? kRed : kBlue; });
    const std::size_t choice = below(6);
    if (choice == 0) {
        scene.insert(
            std::array{Scene::Insertion{index, randomCurve(random, {}), scene.info(index)}});
    } else if (choice == 1) {
        scene.remove(std::array{index});
    } else if (choice == 2) {
        // Only the first curve ever rises, so the scene is often flat again.
        const glm::dvec3 point = scene.curve(0).points[0];
        scene.setPoint(0, 0, {point.x, point.y, point.z == 0 ? 0.5 : 0});
    } else {
        scene.replace(index, curve, scene.info(index), {widths, colors});
    }
}

using EditedPictures = BackendTest;

TEST_P(EditedPictures, FollowAttributesDepthsAndTheListOfCurves) {
    Random random(8);
    Scene scene;
    while (scene.size() < 8) {
        scene.add(randomCurve(random, {}),
                  {.style = {.color = scene.size() % 2 == 0 ? kRed : kWhite}});
    }
    options.size = {96, 72};
    Renderer witness(HeadlessContext::loader());
    for (int frame = 0; frame < 40; ++frame) {
        for (int edit = 0; edit < 4; ++edit) {
            reworkAtRandom(scene, random);
        }
        ASSERT_LE(difference(renderer().render(scene, kAbove, options),
                             witness.render(Scene(scene), kAbove, options)),
                  3)
            << frame;
    }
}

TEST_P(EditedPictures, AreThoseOfAFreshLoad) {
    Random random(5);
    Editor editor(sceneToEdit(random));
    std::size_t localRounds = 0;
    for (int round = 0; round < 4; ++round) {
        Image edited = renderer().render(editor.scene(), kAbove, options);
        for (int frame = 0; frame < 4; ++frame) {
            for (int edit = 0; edit < 3; ++edit) {
                editAtRandom(editor, random);
            }
            edited = renderer().render(editor.scene(), kAbove, options);
            localRounds +=
                renderer().stats().convertedSegments < renderer().stats().segments ? 1U : 0U;
        }
        const std::size_t segments = renderer().stats().segments;
        EXPECT_LE(difference(edited, renderer().render(Scene(editor.scene()), kAbove, options)), 3);
        EXPECT_EQ(renderer().stats().segments, segments);
    }
    EXPECT_GE(localRounds, 12U);
}

BATTEN_FOR_BACKENDS(EditedPictures, allBackends());

using EditedStores = GlTest;

TEST_F(EditedStores, HaveTheSegmentsAndTraitsOfAFreshLoad) {
    Random random(6);
    Editor editor(sceneToEdit(random));
    const detail::Styling inMainMemory{.inMainMemory = true};
    const auto spansIn = [&](const detail::PatchStore& store) {
        std::vector<std::size_t> spans;
        for (const detail::Chunk& chunk : store.chunks()) {
            const std::size_t before = spans.size();
            for (const std::size_t span : spansOf(chunk, editor.scene().curve(chunk.curve))) {
                spans.push_back(std::size_t{1000} * chunk.curve + span);
            }
            EXPECT_EQ(spans.size() - before, chunk.patchCount);
            const detail::Bvh& tree = store.bvhs()[0];
            EXPECT_EQ(&store.chunks()[tree.chunks(tree.root())[chunk.leaf]], &chunk);
        }
        return spans;
    };
    detail::PatchStore edited(1U << 20U);
    detail::PatchStore fresh(1U << 20U);
    for (int round = 0; round < 300; ++round) {
        editAtRandom(editor, random);
        editAtRandom(editor, random);
        edited.sync(editor.scene(), inMainMemory);
        fresh.sync(Scene(editor.scene()), inMainMemory);
        ASSERT_EQ(spansIn(edited), spansIn(fresh)) << round;
        ASSERT_EQ(edited.traits().pixelReach, fresh.traits().pixelReach) << round;
    }
}

TEST(EditedGuides, MoveInPlaceAndEndAsFreshOnesDo) {
    Random random(7);
    Editor editor(sceneToEdit(random));
    const Overlays shown{.controlPolygon = true,
                         .controlPoints = true,
                         .knots = true,
                         .bezierPolygons = true,
                         .hull = SegmentIndex{0, 5}};
    const detail::Theme theme = detail::themeFor({});
    detail::Guides guides;
    for (int round = 0; round < 200; ++round) {
        editAtRandom(editor, random);
        guides.update(editor.scene(), true, shown, theme);
        detail::Guides fresh;
        fresh.update(editor.scene(), true, shown, theme);
        ASSERT_EQ(guides.scene().size(), fresh.scene().size());
        for (std::size_t i = 0; i < fresh.scene().size(); ++i) {
            ASSERT_TRUE(copyOf(guides.scene().curve(i)) == copyOf(fresh.scene().curve(i)))
                << round << ", guide " << i;
        }
    }

    // A leg, two dots of two ends, and for each of 4 segments 3 legs, 3 dots and a knot.
    editor.reset(sceneToEdit(random));
    guides.update(editor.scene(), true, shown, theme);
    const auto bookmark = guides.scene().editLog().now();
    movePoint(editor, {1, 70}, {0, 0, 0});
    guides.update(editor.scene(), true, shown, theme);
    std::size_t moved = 0;
    const auto edits = guides.scene().editLog().since(bookmark);
    for (const detail::Edit& edit : edits.value()) {
        moved += edit.pointCount;
    }
    EXPECT_EQ(moved, 1U + 2 * 2 + 4 * (3 + 3 * 2 + 2));
}

}  // namespace
}  // namespace batten::test
