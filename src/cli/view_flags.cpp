#include "cli/view_flags.h"

#include <utility>

#include <fmt/format.h>

#include "batten/error.h"
#include "batten/io/names.h"
#include "batten/io/text.h"
#include "batten/tessellate/framing.h"
#include "cli/values.h"
#include "lab/option_names.h"

namespace batten::cli {
namespace {

using detail::choices;
using detail::choose;
using lab::kForms;
using lab::kPalettes;
using lab::kQuantities;
using lab::kRasterizers;

template <bool Overlays::* Field>
void show(Overlays& overlays) {
    overlays.*Field = true;
}

constexpr detail::Names<void (*)(Overlays&), 13> kOverlays{{
    {"control-polygon", show<&Overlays::controlPolygon>},
    {"control-points", show<&Overlays::controlPoints>},
    {"knots", show<&Overlays::knots>},
    {"bezier-polygons", show<&Overlays::bezierPolygons>},
    {"vertices", show<&Overlays::vertices>},
    {"tangents", show<&Overlays::tangents>},
    {"normals", show<&Overlays::normals>},
    {"comb", show<&Overlays::comb>},
    {"hull", [](Overlays& overlays) { overlays.hull = SegmentIndex{}; }},
    {"grid", show<&Overlays::grid>},
    {"axes", show<&Overlays::axes>},
    {"legend", show<&Overlays::legend>},
    {"none", [](Overlays& /*overlays*/) {}},
}};

void setSize(RenderOptions& options, std::string_view text) {
    const std::string upper = detail::upperCase(text);
    const std::vector<std::string_view> sides = split(upper, 'X');
    if (sides.size() != 2) {
        throw Error("expected a size such as 1280x720, but found " + detail::excerpt(text));
    }
    options.size = {toInteger(sides[0], 1, kMaxPictureSide),
                    toInteger(sides[1], 1, kMaxPictureSide)};
}

void setOverlays(RenderOptions& options, std::string_view text) {
    options.overlays = {};
    for (const std::string_view name : split(text, ',')) {
        choose(kOverlays, name)(options.overlays);
    }
}

void setHull(RenderOptions& options, std::string_view text) {
    const std::vector<std::string_view> parts = split(text, ',');
    if (parts.size() != 2) {
        throw Error("expected a curve and a segment such as 0,2, but found " +
                    detail::excerpt(text));
    }
    options.overlays.hull = {toIndex(parts[0]), toIndex(parts[1])};
}

void setColorRange(RenderOptions& options, std::string_view text) {
    const std::vector<double> ends = toNumbers(text, 2);
    options.colorMap.range = {ends[0], ends[1]};
}

template <bool RenderOptions::* Field, bool Value>
void setSwitch(RenderOptions& options, std::string_view /*text*/) {
    options.*Field = Value;
}

void setDashes(RenderOptions& options, std::string_view text) {
    const Style style{.dashes = text == "none" ? std::vector<double>{} : toNumbers(text)};
    validate(style);
    options.style.dashes = style.dashes;
}

template <WidthUnit Unit>
void setWidth(RenderOptions& options, std::string_view text) {
    options.style.width = toPositive(text);
    options.style.widthUnit = Unit;
}

void check(void (*apply)(RenderOptions&, std::string_view), std::string_view text) {
    RenderOptions trial;
    apply(trial, text);
    validate(trial);
}

}  // namespace

std::vector<FlagGroup> ViewFlags::after(std::vector<FlagGroup> first) {
    first.insert(first.end(), {pictureFlags(), camera_.flags(), styleFlags(), shadingFlags()});
    return first;
}

RenderOptions ViewFlags::options(const gallery::Exhibit& exhibit) const {
    RenderOptions options = exhibit.options;
    for (const auto& apply : edits_) {
        apply(options);
    }
    return options;
}

std::vector<RenderOptions> ViewFlags::variants(const gallery::Exhibit& exhibit) const {
    std::vector<RenderOptions> result{options(exhibit)};
    for (const auto& [apply, values] : sweeps_) {
        for (const RenderOptions& before : std::exchange(result, {})) {
            for (const std::string& value : values) {
                apply(result.emplace_back(before), value);
            }
        }
    }
    return result;
}

double ViewFlags::variantCount() const {
    double count = 1;
    for (const Sweep& sweep : sweeps_) {
        count *= static_cast<double>(sweep.values.size());
    }
    return count;
}

Camera ViewFlags::camera(const gallery::Exhibit& exhibit) const {
    const Box box = detail::framingBox(exhibit.scene, options(exhibit).style);
    const glm::ivec2 size = options(exhibit).size;
    if (camera_.given()) {
        return camera_.camera(box, size, exhibit.scene.upAxis());
    }
    const Camera camera = exhibit.camera ? framed(*exhibit.camera, box, size)
                                         : detail::uprightCamera(box, size, exhibit.scene.upAxis());
    try {
        validate(camera);
    } catch (const Error&) {
        throw Error(exhibit.name + ": the curves and their widths are too large to frame");
    }
    return camera;
}

FlagGroup ViewFlags::pictureFlags() {
    const RenderOptions usual;
    return {
        "Picture",
        {{"--size", "WxH", fmt::format("In pixels ({}x{})", usual.size.x, usual.size.y),
          edit(setSize)},
         sweepable(
             {"--tolerance", "PX",
              fmt::format("How far the pieces may stray from the curve ({})", usual.tolerance)},
             [](auto& o, auto text) { o.tolerance = toPositive(text); }),
         sweepable({"--pieces", "N", "Cut every segment into N pieces, whatever the tolerance"},
                   [](auto& o, auto text) { o.fixedPieces = toInteger(text, 1, kMaxFixedPieces); }),
         sweepable({"--backend", fmt::format("{}", fmt::join(backendNames(), "|")),
                    "What evaluates the curves"},
                   [](auto& o, auto text) { o.backend = text; }),
         sweepable({"--rasterizer", choices(kRasterizers), "What turns their pieces into pixels"},
                   [](auto& o, auto text) { o.rasterizer = choose(kRasterizers, text); }),
         sweepable({"--form", choices(kForms), "How segments are stored on the GPU"},
                   [](auto& o, auto text) { o.form = choose(kForms, text); }),
         {"--background", "#rrggbb[aa]", "The colour behind the curves",
          edit([](auto& o, auto text) { o.background = parseColor(text); })},
         {"--no-antialias", "", "Leave edges hard",
          edit(setSwitch<&RenderOptions::antialias, false>)},
         {"--overlay", "NAME,...", "Also draw " + choices(kOverlays), edit(setOverlays)},
         // Flags apply in the order listed here, so --overlay does not undo this one.
         {"--hull", "CURVE,SEGMENT", "Also draw the convex hull of this segment, counted from 0",
          edit(setHull)}}};
}

FlagGroup ViewFlags::styleFlags() {
    return {"Style (in place of each curve's own)",
            {sweepable({"--style", choices(detail::kShapes), "The shape drawn along the curve"},
                       [](auto& o, auto text) { o.style.shape = choose(detail::kShapes, text); }),
             {"--color", "#rrggbb[aa]", "The colour of the curves",
              edit([](auto& o, auto text) { o.style.color = parseColor(text); })},
             sweepable({"--width", "PX", "The width in pixels"}, setWidth<WidthUnit::Pixels>),
             {"--world-width",
              "W",
              "The width in the scene's units",
              edit(setWidth<WidthUnit::World>),
              {"--width"}},
             {"--join", choices(detail::kJoins), "The shape of corners",
              edit([](auto& o, auto text) { o.style.join = choose(detail::kJoins, text); })},
             {"--cap", choices(detail::kCaps), "The shape of ends",
              edit([](auto& o, auto text) { o.style.cap = choose(detail::kCaps, text); })},
             {"--dashes", "DASH,GAP,...|none", "Lengths along the curve, in its units",
              edit(setDashes)}}};
}

FlagGroup ViewFlags::shadingFlags() {
    return {"Shading",
            {{"--color-by", choices(kQuantities), "Colour the curves by a quantity",
              edit([](auto& o, auto text) { o.colorMap.by = choose(kQuantities, text); })},
             {"--palette", choices(kPalettes), "The colours that stand for it",
              edit([](auto& o, auto text) { o.colorMap.palette = choose(kPalettes, text); })},
             {"--color-range", "LOW,HIGH", "Its values at the ends of the palette",
              edit(setColorRange)},
             {"--strand-lighting", "", "Light strokes as fibres",
              edit(setSwitch<&RenderOptions::strandLighting, true>)},
             {"--no-strand-lighting",
              "",
              "Do not, even if the built-in scene does",
              edit(setSwitch<&RenderOptions::strandLighting, false>),
              {"--strand-lighting"}},
             {"--ambient-occlusion", "", "Darken what lies deep among other curves",
              edit(setSwitch<&RenderOptions::ambientOcclusion, true>)},
             {"--no-ambient-occlusion",
              "",
              "Do not, even if the built-in scene does",
              edit(setSwitch<&RenderOptions::ambientOcclusion, false>),
              {"--ambient-occlusion"}}}};
}

std::function<void(const std::string&)> ViewFlags::edit(Apply apply) {
    return [this, apply](const std::string& text) {
        check(apply, text);
        edits_.emplace_back([apply, text](RenderOptions& options) { apply(options, text); });
    };
}

Flag ViewFlags::sweepable(Flag flag, Apply apply) {
    if (values_ == Values::One) {
        flag.set = edit(apply);
        return flag;
    }
    flag.value += ",...";
    flag.set = [this, apply](const std::string& text) {
        Sweep& sweep = sweeps_.emplace_back(Sweep{apply, {}});
        for (const std::string_view value : split(text, ',')) {
            check(apply, value);
            sweep.values.emplace_back(value);
        }
    };
    return flag;
}

}  // namespace batten::cli
