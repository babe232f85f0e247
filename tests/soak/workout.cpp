#include "soak/workout.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include <glm/gtc/matrix_transform.hpp>

#include "batten/error.h"
#include "batten/io/read.h"
#include "batten/io/write.h"
#include "support/gl_test.h"

namespace batten::test {
namespace {

constexpr std::size_t kCurvesInAFile = 14;
/// Degrees from 4 to this one share their shaders.
constexpr int kUsualDegree = 7;

/// Whether a scene takes the shaders that the others of its looks do.
bool isTypical(const Scene& scene, Looks looks) {
    int degree = 0;
    bool tubes = false;
    bool ribbons = false;
    bool dashes = false;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        const Style& style = scene.info(i).style;
        degree = std::max(degree, scene.curve(i).degree);
        tubes = tubes || style.shape == Shape::Tube;
        ribbons = ribbons || (style.shape == Shape::Ribbon && !scene.attributes(i).normals.empty());
        dashes = dashes || !style.dashes.empty();
    }
    return looks == Looks::Any || (degree > 3 && degree <= kUsualDegree &&
                                   (looks == Looks::Thin || (tubes && ribbons && dashes)));
}

std::vector<std::string> backendsFor(Looks looks) {
    if (looks == Looks::Rich) {
        return {"auto", "cpu"};  // they blend with the same shaders
    }
    return backendNames();
}

}  // namespace

Workout::Workout(std::uint64_t seed, Looks looks, int steps)
    : random_(seed), monkey_(~seed), looks_(looks), stepsToEditor_(steps / 2) {
    load();
    resize();
    moveCamera();
}

std::string Workout::step() {
    if (--stepsToEditor_ == 0) {
        editor_.reset(std::move(scene_));
    }
    std::string done = oneIn(120) ? load() : change();
    if (!isTypical(scene(), looks_) && editor_.inGesture()) {
        editor_.cancel();
    }
    while (!isTypical(scene(), looks_) || scene().size() < kCurvesInAFile / 2) {
        done += ", " + load();
    }
    return done;
}

std::string Workout::change() {
    switch (below(24)) {
    case 0:
        resize();
        return "resize";
    case 1:
        moveCamera();
        return "camera";
    case 2:
        looks_ == Looks::Any ? changeAnyOption() : changeOptions();
        return "options";
    case 3: {
        const std::vector<std::string> names = backendsFor(looks_);
        options_.backend = names[below(names.size())];
        const bool quads = looks_ != Looks::Rich && options_.backend != "raster" && oneIn(3);
        options_.rasterizer = quads ? Rasterizer::Quads : Rasterizer::Auto;
        return "back end " + options_.backend;
    }
    default:
        return inEditor() ? useEditor() : editScene();
    }
}

Color Workout::color() {
    const auto channel = [this] { return static_cast<std::uint8_t>(64 + below(192)); };
    return {channel(), channel(), channel(),
            looks_ != Looks::Thin && oneIn(3) ? channel() : std::uint8_t{255}};
}

Style Workout::style() {
    Style style{.color = color(), .width = random_.uniform(1, 2)};
    if (looks_ != Looks::Thin) {
        style.shape = static_cast<Shape>(below(3));
        style.widthUnit = oneIn(3) ? WidthUnit::World : WidthUnit::Pixels;
        style.width *= style.widthUnit == WidthUnit::World ? 0.02 : 2;
        // Round curves have a level of detail, which has shaders of its own.
        const std::size_t choices = looks_ == Looks::Rich ? 2 : 3;
        style.join = std::array{Join::Miter, Join::Bevel, Join::Round}.at(below(choices));
        style.cap = std::array{Cap::Butt, Cap::Square, Cap::Round}.at(below(choices));
        if (oneIn(2)) {
            style.dashes = {random_.uniform(0.1, 0.4), 0.1};
        }
    }
    return style;
}

Curve Workout::curve() {
    const int degree = oneIn(3) ? 3 : 1 + static_cast<int>(below(kUsualDegree));
    const bool closed = oneIn(3);
    const bool longerThanAChunk = oneIn(8);
    Curve curve = randomCurve(random_, {.degree = degree,
                                        .knots = static_cast<Knots>(below(closed ? 4 : 5)),
                                        .closed = closed,
                                        .weightSpread = oneIn(3) ? 3.0 : 1.0,
                                        .dimensions = 3,
                                        .extraPoints = degree + (longerThanAChunk ? 60 : 0)});
    // A random walk covers less of the picture than a scribble, and so hides less.
    glm::dvec3 place = random_.point(3);
    for (glm::dvec3& point : curve.points) {
        point = place += point * (longerThanAChunk ? 0.08 : 0.4);
    }
    return curve;
}

CurveInfo Workout::info(const Scene& scene) {
    return {.style = style(), .group = below(scene.groupCount())};
}

std::string Workout::load() {
    Scene made;
    made.addGroup(glm::rotate(glm::dmat4(1), 1.0, random_.point(3)));
    while (made.size() < kCurvesInAFile) {
        const Curve shape = curve();
        const CurveInfo look = info(made);
        std::vector<double> widths;
        std::vector<Color> colors;
        std::vector<glm::dvec3> normals;
        for (std::size_t i = 0; looks_ != Looks::Thin && i < shape.points.size(); ++i) {
            widths.push_back(look.style.width * random_.uniform(0.5, 1));
            colors.push_back(color());
            normals.push_back(random_.point(3) + glm::dvec3(0, 0, 2));
        }
        made.add(shape, look,
                 oneIn(3) ? PointAttributes{.normals = normals}
                          : PointAttributes{widths, colors, normals});
    }
    // Only Batten's own format keeps every style.
    constexpr std::array kNames{"a.json", "a.dxf", "a.usda", "a.obj", "a.svg"};
    const auto path = folder_ / kNames.at(looks_ == Looks::Any ? below(kNames.size()) : 0);
    writeScene(path, made);
    if (inEditor()) {
        editor_.reset(readScene(path).scene);
    } else {
        scene_ = readScene(path).scene;
    }
    return "load " + path.filename().string();
}

void Workout::resize() {
    options_.size = {24 + below(72), 24 + below(48)};
}

void Workout::moveCamera() {
    // From among the curves, the near plane cuts some and others need many pieces.
    const double distance = oneIn(4) ? 0.5 : 4;
    camera_ = {.projection = oneIn(2) ? Projection::Perspective : Projection::Orthographic,
               .eye = distance * glm::normalize(random_.point(3) + glm::dvec3(0, 0, 1.5)),
               .target = 0.1 * random_.point(3),
               .extent = {0, 0.7 * distance}};
}

void Workout::changeOptions() {
    options_.tolerance = random_.uniform(0.1, 1);
    options_.form = oneIn(3) ? PatchForm::Bezier : PatchForm::Auto;
    options_.background = oneIn(2) ? Color{} : Color{240, 240, 240};
    options_.style.width = oneIn(4) ? std::optional(random_.uniform(1, 2)) : std::nullopt;
    options_.overlays.controlPolygon = looks_ != Looks::Rich && oneIn(3);
}

void Workout::changeAnyOption() {
    changeOptions();
    options_.antialias = !oneIn(4);
    options_.fixedPieces = oneIn(6) ? 5 : 0;
    options_.pixelScale = oneIn(4) ? 2 : 1;
    options_.style.shape = oneIn(2) ? std::optional(static_cast<Shape>(below(3))) : std::nullopt;
    options_.colorMap.by = oneIn(3) ? static_cast<ColorBy>(below(6)) : ColorBy::None;
    options_.strandLighting = oneIn(6);
    options_.ambientOcclusion = oneIn(6);
    Overlays& shown = options_.overlays;
    for (bool* overlay :
         {&shown.controlPoints, &shown.knots, &shown.bezierPolygons, &shown.vertices,
          &shown.tangents, &shown.normals, &shown.comb, &shown.grid, &shown.axes, &shown.legend}) {
        *overlay = oneIn(8);
    }
}

std::string Workout::editScene() {
    const std::size_t index = below(scene_.size());
    const CurveView view = scene_.curve(index);
    const std::size_t point = below(view.points.size());
    const std::size_t choice = below(16);
    if (choice == 0) {
        return editCurveList();
    }
    if (choice == 1) {
        const Curve shape = curve();
        const CurveInfo look{.style = style(), .group = scene_.info(index).group};
        std::vector<double> widths(looks_ != Looks::Thin && oneIn(2) ? shape.points.size() : 0);
        std::ranges::generate(widths, [&] { return look.style.width * random_.uniform(0.5, 1); });
        scene_.replace(index, shape, look, {.widths = widths});
        return "replace";
    }
    if (choice == 15 && oneIn(3)) {
        flatten();
        return "flatten";
    }
    if (choice == 2) {
        scene_.setStyle(index, style());
        return "setStyle";
    }
    if (choice == 3) {
        scene_.setTransform(below(scene_.groupCount()),
                            glm::rotate(glm::dmat4(1), 1.0, random_.point(3)));
        return "setTransform";
    }
    if (choice < 7 && !view.weights.empty()) {
        scene_.setWeights(index, point, std::array{random_.uniform(0.3, 3)});
        return "setWeights";
    }
    if (choice < 10 && view.knots.size() > 2) {
        const std::size_t knot = 1 + below(view.knots.size() - 2);
        const double moved =
            std::lerp(view.knots[knot - 1], view.knots[knot + 1], random_.uniform(0.2, 0.8));
        scene_.setKnots(index, knot, std::array{moved});
        return "setKnots";
    }
    std::vector<glm::dvec3> moved(view.points.begin(), view.points.end());
    const glm::dvec3 offset = 0.2 * random_.point(3);
    for (glm::dvec3& position : moved) {
        position += offset;
    }
    if (choice < 12) {
        scene_.setPoints(index, point, std::span(moved).subspan(point));
        return "setPoints";
    }
    scene_.setPoint(index, point, moved[point]);
    return "setPoint";
}

/// The next edit is likely to lift the scene out of the plane again.
void Workout::flatten() {
    for (std::size_t index = 0; index < scene_.size(); ++index) {
        std::vector<glm::dvec3> points = copyOf(scene_.curve(index)).points;
        for (glm::dvec3& point : points) {
            point.z = 0;
        }
        scene_.setPoints(index, points);
    }
    for (std::size_t group = 0; group < scene_.groupCount(); ++group) {
        scene_.setTransform(group, glm::dmat4(1));
    }
}

std::string Workout::editCurveList() {
    const std::size_t index = below(scene_.size());
    const Curve shape = curve();
    switch (below(4)) {
    case 0:
        scene_.add(shape, info(scene_));
        return "add";
    case 1:
        scene_.insert(std::array{Scene::Insertion{index, shape, info(scene_)}});
        return "insert";
    case 2:
        scene_.setInfo(index, info(scene_));
        return "setInfo";
    default:
        scene_.remove(std::array{index});
        return "remove";
    }
}

std::string Workout::useEditor() {
    if (editor_.inGesture() && oneIn(2)) {
        const bool keep = !oneIn(4);
        keep ? editor_.commit() : editor_.cancel();
        return keep ? "commit" : "cancel";
    }
    if (editor_.canUndo() && oneIn(3)) {
        editor_.undo();
        return "undo";
    }
    if (editor_.canRedo() && oneIn(3)) {
        editor_.redo();
        return "redo";
    }
    editor_.begin("Trick");
    if (oneIn(8)) {
        editor_.update([&] {
            restyle(editor_, std::array{below(scene().size())}, [&](Style& old) {
                const Style fresh = style();
                old.color = fresh.color;
                old.shape = fresh.shape;
                old.dashes = fresh.dashes;
            });
        });
        return "restyle";
    }
    const editor::Monkey::Trick trick = monkey_.trick(editor_);
    try {
        editor_.update(trick.run);
    } catch (const Error&) {
        if (!trick.mayFail) {
            throw;
        }
    }
    return trick.name;
}

}  // namespace batten::test
