#include <algorithm>
#include <cmath>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/io/curves/thin_widths.h"
#include "batten/io/encoding.h"
#include "batten/io/limits.h"
#include "batten/io/text.h"
#include "batten/io/usd/curves.h"
#include "batten/io/usd/layer.h"
#include "batten/io/usd/stage.h"
#include "batten/io/usd/transform.h"
#include "batten/io/usd/usd.h"

namespace batten::detail::usd {
namespace {

/// What a prim and all below it amount to. Doubles cannot overflow as references multiply them.
struct Totals {
    double prims = 0;
    double curves = 0;
    double points = 0;
    double numbers = 0;  ///< that reading it goes through
};

/// What a prim takes from its ancestors.
struct Ancestry {
    glm::dmat4 toWorld{1};
    std::string fault{};  ///< why there is no transform
    Donors donors{};
};

bool isGroup(std::string_view type) {
    return type.empty() || type == "Xform" || type == "Scope" || type == "SkelRoot";
}

/// What such a prim holds is not drawn where it stands.
bool hidesChildren(std::string_view type) {
    return type == "Material" || type == "PointInstancer";
}

/// A prim with no type has no transform, but it may take a type from a file that is not opened.
bool isTransformable(const Prim& prim) {
    if (prim.type().empty()) {
        return prim.metadata("references") != nullptr || prim.metadata("payload") != nullptr;
    }
    return prim.type() != "Scope";
}

bool isInvisible(const Prim& prim) {
    return prim.token("visibility", "") == "invisible";
}

bool isDrawn(const Prim& prim) {
    return prim.isDefined() && prim.isActive() && !isInvisible(prim);
}

bool affectsCurves(std::string_view attribute, bool onCurves) {
    return onCurves ? attribute != "extent"
                    : attribute.starts_with("xformOp") || attribute == "visibility";
}

double sizeOf(const Value* value) {
    return value == nullptr ? 0 : static_cast<double>(value->numbers.size());
}

/// Of the prim alone.
Totals ownTotals(const Prim& prim) {
    Totals totals{.prims = 1, .numbers = static_cast<double>(prim.specs.size())};
    if (!holdsCurves(prim)) {
        return totals;
    }
    totals.curves = sizeOf(prim.value("curveVertexCounts"));
    totals.points = sizeOf(prim.value("points")) / 3;
    for (const Spec* spec : prim.specs) {
        for (const auto& [name, attribute] : spec->attributes) {
            totals.numbers += attribute.value ? sizeOf(&*attribute.value) : 0;
        }
    }
    return totals;
}

/// Walks a stage, drawing each prim once for each way that leads to it.
class Walker {
public:
    Walker(const UsdStage& stage, Load& load) : stage_(stage), load_(load), facts_(stage.size()) {}

    void walk() {
        for (const Prim& prim : stage_) {
            count(prim);
        }
        const Prim& root = stage_.back();
        curves_ = facts_[root.index].totals.curves;
        for (const Prim* child : root.children) {
            visit(*child, {}, "");
        }
        if (load_.scene().empty() && undefined_ != nullptr) {
            load_.warn(fmt::format("{} is not drawn, since no def stands for it or refers to it",
                                   undefined_->place()));
        }
    }

private:
    /// What is worked out once for a prim, however often it is drawn.
    struct Facts {
        Totals totals{};
        bool examined = false;
        std::string name{};
        std::optional<LocalTransform> transform{};
        std::string fault{};
    };

    /// The children have been counted.
    void count(const Prim& prim) {
        const bool isRoot = &prim == &stage_.back();
        Totals& totals = facts_[prim.index].totals;
        if (!isRoot && (!isDrawn(prim) || hidesChildren(prim.type()))) {
            totals.prims = 1;
            return;
        }
        totals = ownTotals(prim);
        for (const Prim* child : prim.children) {
            const Totals& more = facts_[child->index].totals;
            totals = {totals.prims + more.prims, totals.curves + more.curves,
                      totals.points + more.points, totals.numbers + more.numbers};
        }
        if (!isRoot) {
            return;
        }
        constexpr double kNumbersForEachPoint = 20;
        if (std::max(totals.prims, totals.curves) > kMaxInstancedCurves ||
            std::max(totals.points, totals.numbers / kNumbersForEachPoint) > kMaxInstancedPoints) {
            throw Error(fmt::format(
                "with its references it comes to {:.3g} prims, {:.3g} curves and {:.3g} points, "
                "but the limit is {} prims or curves, and {} points with their values",
                totals.prims, totals.curves, totals.points, kMaxInstancedCurves,
                kMaxInstancedPoints));
        }
    }

    const Facts& factsOf(const Prim& prim) {
        Facts& facts = facts_[prim.index];
        if (std::exchange(facts.examined, true)) {
            return facts;
        }
        const Spec& spec = *prim.specs.front();
        const Value* name = prim.metadata("customData/batten/name");
        if (const Value* shown = prim.metadata("displayName");
            name == nullptr && shown != nullptr && !shown->text().empty()) {
            name = shown;
        }
        facts.name = sharedName(name != nullptr ? name->text() : spec.name, spec.line, load_);
        try {
            if (isTransformable(prim)) {
                facts.transform = transformOf(prim, load_);
            }
        } catch (const Error& error) {
            facts.fault = fmt::format("at line {}, {}", spec.line, error.what());
        }
        countUnread(prim);
        return facts;
    }

    void countUnread(const Prim& prim) {
        const bool onCurves = holdsCurves(prim);
        for (const Spec* spec : prim.specs) {
            if (!reported_.insert(spec).second) {
                continue;
            }
            for (const auto& [name, attribute] : spec->attributes) {
                if (affectsCurves(name, onCurves)) {
                    load_.skip("time sample", attribute.samples - (attribute.time ? 1 : 0));
                    load_.skip("animation spline or array edit", attribute.computed ? 1 : 0);
                }
            }
            load_.skip("set of value clips", spec->metadata.count("clips"));
            load_.skip("list of relocates", spec->metadata.count("relocates"));
        }
    }

    void visit(const Prim& prim, const Ancestry& above, const std::string& parentName) {
        if (!prim.isDefined()) {
            undefined_ = undefined_ != nullptr ? undefined_ : &prim;
            return;
        }
        if (!isDrawn(prim)) {
            load_.skip(prim.isActive() ? "invisible prim" : "inactive prim");
            return;
        }
        const std::string_view type = prim.type();
        if (!isGroup(type) && !holdsCurves(prim)) {
            load_.skip(std::string(type.substr(0, 60)));
            if (hidesChildren(type) || prim.children.empty()) {
                return;
            }
        }
        const Facts& facts = factsOf(prim);
        Ancestry here = above;
        if (facts.transform && facts.transform->ignoresParents) {
            here = {.toWorld = facts.transform->matrix, .donors = above.donors};
        } else if (facts.transform) {
            here.toWorld *= facts.transform->matrix;
        } else if (!facts.fault.empty()) {
            here.fault = facts.fault;
        }
        if (holdsCurves(prim)) {
            CurveInfo info;
            info.name = facts.name;
            info.layer = parentName;
            draw(prim, here, info);
        }
        here.donors = donorsBelow(prim, here.donors);
        for (const Prim* child : prim.children) {
            visit(*child, here, facts.name);
        }
    }

    void draw(const Prim& prim, const Ancestry& here, const CurveInfo& info) {
        if (!here.fault.empty()) {
            load_.reject(prim.place(), here.fault);
            return;
        }
        addCurves(prim, here.toWorld, here.donors, info, load_, [this] {
            load_.progress(std::lerp(kParsingShare, 1.0, ++curvesDone_ / curves_));
        });
    }

    const UsdStage& stage_;
    Load& load_;
    std::vector<Facts> facts_;  ///< by the prim's index
    std::set<const Spec*> reported_;
    const Prim* undefined_ = nullptr;  ///< the first over or class that was passed
    double curves_ = 0;
    double curvesDone_ = 0;
};

void readLayerMetadata(const Spec& root, Load& load) {
    const Value* upAxis = lookUp(root.metadata, "upAxis");
    load.scene().setUpAxis(upAxis != nullptr && upAxis->text() == "Z" ? UpAxis::Z : UpAxis::Y);
    load.skip("list of relocates", root.metadata.count("relocates"));
    if (const Value* sublayers = lookUp(root.metadata, "subLayers")) {
        for (const Target& sublayer : sublayers->targets) {
            load.skip("sublayer");
            load.warn(fmt::format("the sublayer {} is not opened; {}", excerpt(sublayer.asset),
                                  kFlattenHint));
        }
    }
}

}  // namespace
}  // namespace batten::detail::usd

namespace batten::detail {

bool looksLikeUsd(std::string_view start) {
    return start.starts_with("#usda") || start.starts_with("#sdf ");
}

void readUsd(std::string bytes, Load& load) {
    if (bytes.starts_with("PXR-USDC")) {
        throw Error(
            "this is binary USD, and Batten reads USD text; convert it with "
            "usdcat --flatten IN -o OUT.usda");
    }
    usd::Layer layer;
    {
        const Text text = decodeText(std::move(bytes));
        if (!looksLikeUsd(trim(text.utf8))) {
            throw Error(fmt::format(R"(USD text starts with "#usda 1.0", but this starts with {})",
                                    excerpt(text.utf8.substr(0, text.utf8.find('\n')))));
        }
        if (text.guessed) {
            load.warn(kGuessedNames);
        }
        layer = usd::parseLayer(text.utf8, load);
    }
    usd::readLayerMetadata(layer.front(), load);
    const usd::UsdStage stage = usd::compose(layer, load);
    usd::Walker(stage, load).walk();
    showThinCurves(load);
}

}  // namespace batten::detail
