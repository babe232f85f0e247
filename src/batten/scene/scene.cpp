#include "batten/scene/scene.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <functional>
#include <ranges>
#include <stdexcept>
#include <string_view>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/motion/recording.h"
#include "batten/scene/edit_log.h"
#include "batten/scene/follower_list.h"
#include "batten/spline/checks.h"
#include "batten/spline/vectors.h"

namespace batten {
namespace {

using detail::isFinite;

void validateCount(std::string_view what, std::size_t count, std::size_t points) {
    if (count != 0 && count != points) {
        throw Error(
            fmt::format("{} points need {} {}, but there are {}", points, points, what, count));
    }
}

void validateAttributes(const PointAttributes& attributes, std::size_t points) {
    validateCount("widths", attributes.widths.size(), points);
    validateCount("colours", attributes.colors.size(), points);
    validateCount("normals", attributes.normals.size(), points);
    detail::validateNotNegative("width", attributes.widths);
    for (std::size_t i = 0; i < attributes.normals.size(); ++i) {
        if (!isFinite(attributes.normals[i]) || attributes.normals[i] == glm::dvec3(0)) {
            throw Error(
                fmt::format("normals must be finite and not zero, but normal {} is not", i));
        }
    }
}

void validateTransform(const glm::dmat4& transform) {
    for (int column = 0; column < 4; ++column) {
        if (!isFinite(transform[column])) {
            throw Error("a transform must be finite");
        }
        if (transform[column].w != (column == 3 ? 1 : 0)) {
            throw Error("a transform must be affine: its last row is 0, 0, 0, 1");
        }
    }
}

/// `checked` is a recording that is known to suit the curve.
void validateInfo(const CurveInfo& info, const CurveView& curve, std::size_t groups,
                  const Recording* checked = nullptr) {
    validate(info.style);
    if (info.recording && info.recording.get() != checked) {
        validate(*info.recording, curve);
    }
    if (info.group >= groups) {
        throw std::out_of_range(fmt::format("the scene has no group {}", info.group));
    }
}

/// Whether a curve that was valid surely still is, now that a few of its listed knots have changed.
bool keepsKnotRules(const CurveView& curve, std::size_t first, std::size_t count) {
    const std::size_t end = std::min(first + count + 1, curve.knots.size());
    for (std::size_t i = std::max<std::size_t>(first, 1); i < end; ++i) {
        if (!std::islessequal(curve.knots[i - 1], curve.knots[i])) {
            return false;
        }
    }
    const Domain domain = curve.domain();
    return domain.start < domain.end &&
           std::isfinite(curve.knot(curve.unrolledSize() + curve.order() - 1) - curve.knot(0));
}

void checkStretch(std::size_t curve, std::string_view what, std::size_t first, std::size_t count,
                  std::size_t size) {
    if (first > size || count > size - first) {
        throw std::out_of_range(
            fmt::format("curve {} has no {} {}", curve, what, std::max(first, size)));
    }
}

void checkAscending(const std::ranges::range auto& indices, std::size_t size) {
    std::size_t least = 0;
    for (const std::size_t index : indices) {
        if (index >= size) {
            throw std::out_of_range(fmt::format("the scene has no curve {}", index));
        }
        if (index < least) {
            throw std::invalid_argument("the indices of curves must ascend");
        }
        least = index + 1;
    }
}

/// Whether a list is a view of one of the arrays.
bool isPartOf(const auto& values, const auto&... arrays) {
    const auto isIn = [start = static_cast<const void*>(values.data())](const auto& array) {
        const std::less<> before;
        return !before(start, array.data()) && before(start, array.data() + array.size());
    };
    return !values.empty() && (isIn(arrays) || ...);
}

/// The values may overlap their place.
template <typename T>
void overwrite(std::vector<T>& array, std::size_t first, std::span<const T> values) {
    std::memmove(&array[first], values.data(), values.size_bytes());
}

}  // namespace

Scene::Log::Log() noexcept = default;
Scene::Log::Log(const Log& /*other*/) : log_(std::make_unique<detail::EditLog>()) {}
Scene::Log::Log(Log&& other) noexcept = default;
Scene::Log& Scene::Log::operator=(Log&& other) noexcept = default;
Scene::Log::~Log() = default;

Scene::Log& Scene::Log::operator=(const Log& other) {
    if (this != &other) {
        write().restart();
    }
    return *this;
}

const detail::EditLog& Scene::Log::read() const {
    // A scene without a log has no curves, so all such scenes can share a history.
    static const detail::EditLog kUntouched;
    return log_ ? *log_ : kUntouched;
}

detail::EditLog& Scene::Log::write() {
    if (!log_) {
        log_ = std::make_unique<detail::EditLog>();
    }
    return *log_;
}

template <typename T>
Scene::Slice Scene::append(std::vector<T>& array, std::span<const T> values) {
    const Slice slice{array.size(), values.size()};
    array.insert(array.end(), values.begin(), values.end());
    return slice;
}

void Scene::validateEntry(const CurveView& curve, const CurveInfo& info,
                          const PointAttributes& attributes) const {
    validate(curve);
    validateAttributes(attributes, curve.points.size());
    validateInfo(info, curve, groupCount());
}

Scene::Entry Scene::store(const CurveView& curve, CurveInfo info,
                          const PointAttributes& attributes) {
    return {.info = std::move(info),
            .points = append(points_, curve.points),
            .weights = append(weights_, curve.weights),
            .knots = append(knots_, curve.knots),
            .widths = append(widths_, attributes.widths),
            .colors = append(colors_, attributes.colors),
            .normals = append(normals_, attributes.normals),
            .degree = curve.degree,
            .knotStyle = curve.knotStyle,
            .closed = curve.closed};
}

/// Closes the gaps in the arrays once they take up half of them, so the cost is a constant for each
/// point that has gone. A curve's other lists are never much longer than its points.
void Scene::reclaim() {
    if (2 * unusedPoints_ <= points_.size()) {
        return;
    }
    const auto pack = [this]<typename T>(std::vector<T>& array, Slice Entry::* member) {
        std::vector<T> packed;
        for (Entry& entry : curves_) {
            Slice& slice = entry.*member;
            slice = append<T>(packed, std::span(array).subspan(slice.first, slice.count));
        }
        array = std::move(packed);
    };
    pack(points_, &Entry::points);
    pack(weights_, &Entry::weights);
    pack(knots_, &Entry::knots);
    pack(widths_, &Entry::widths);
    pack(colors_, &Entry::colors);
    pack(normals_, &Entry::normals);
    unusedPoints_ = 0;
}

std::size_t Scene::add(const CurveView& curve, CurveInfo info, const PointAttributes& attributes) {
    const auto anyIsOurs = [this](const auto&... lists) {
        return (isPartOf(lists, points_, normals_, weights_, knots_, widths_, colors_) || ...);
    };
    if (anyIsOurs(curve.points, curve.weights, curve.knots, attributes.widths, attributes.colors,
                  attributes.normals)) {
        // The arrays move as they grow, and insert() makes a copy first.
        insert(std::array{Insertion{size(), curve, std::move(info), attributes}});
    } else {
        validateEntry(curve, info, attributes);
        curves_.push_back(store(curve, std::move(info), attributes));
        record({.kind = detail::Edit::Kind::Inserted, .curve = size() - 1});
    }
    return curves_.size() - 1;
}

void Scene::insert(std::span<const Insertion> insertions) {
    checkAscending(insertions | std::views::transform(&Insertion::index),
                   size() + insertions.size());
    // The views may be of this scene, whose arrays move as they grow.
    Scene staged;
    for (const Insertion& insertion : insertions) {
        validateEntry(insertion.curve, insertion.info, insertion.attributes);
        staged.curves_.push_back(staged.store(insertion.curve, {}, insertion.attributes));
    }
    std::size_t unmoved = size();
    curves_.resize(size() + insertions.size());
    for (std::size_t i = insertions.size(); i-- > 0;) {
        for (; unmoved + i > insertions[i].index; --unmoved) {
            curves_[unmoved + i] = std::move(curves_[unmoved - 1]);
        }
        curves_[insertions[i].index] =
            store(staged.curve(i), insertions[i].info, staged.attributes(i));
    }
    for (Follower& follower : followers_) {
        for (const Insertion& insertion : insertions) {
            follower.curve += insertion.index <= follower.curve ? 1 : 0;
        }
    }
    for (const Insertion& insertion : insertions) {
        record({.kind = detail::Edit::Kind::Inserted, .curve = insertion.index});
    }
}

void Scene::remove(std::span<const std::size_t> indices) {
    checkAscending(indices, size());
    std::size_t gone = 0;
    for (std::size_t i = indices.empty() ? size() : indices.front(); i < size(); ++i) {
        if (gone < indices.size() && indices[gone] == i) {
            unusedPoints_ += curves_[i].points.count;
            ++gone;
        } else {
            curves_[i - gone] = std::move(curves_[i]);
        }
    }
    curves_.resize(size() - gone);
    detail::followRemovedCurves(followers_, indices);
    reclaim();
    for (const std::size_t index : indices | std::views::reverse) {
        record({.kind = detail::Edit::Kind::Removed, .curve = index});
    }
}

void Scene::replace(std::size_t index, const CurveView& curve, CurveInfo info,
                    const PointAttributes& attributes) {
    Entry& entry = curves_.at(index);
    validateEntry(curve, info, attributes);
    const bool regrouped = info.group != entry.info.group;
    Scene staged;  // as in insert()
    staged.curves_.push_back(staged.store(curve, {}, attributes));
    const std::size_t oldPoints = entry.points.count;
    entry = store(staged.curve(0), std::move(info), staged.attributes(0));
    unusedPoints_ += oldPoints;
    reclaim();
    if (regrouped) {
        recordRegrouping(index);
    } else {
        record({.kind = detail::Edit::Kind::Curve, .curve = index});
    }
}

void Scene::add(const Scene& other) {
    // Both counts are taken first, since `other` may be this scene.
    const std::size_t curves = other.size();
    const std::size_t groups = other.groupCount();
    const std::size_t firstGroup = groupCount();
    if (empty()) {
        upAxis_ = other.upAxis_;
    }
    std::vector<Follower> followers = other.followers_;
    for (Follower& follower : followers) {
        follower.curve += size();
        if (follower.target) {
            *follower.target += followers_.size();
        }
        if (!follower.motion.up && other.upAxis_ != upAxis_) {
            follower.motion.up = detail::upDirection(other.upAxis_);
        }
    }
    for (std::size_t group = 0; group < groups; ++group) {
        addGroup(other.transform(group));
    }
    for (std::size_t i = 0; i < curves; ++i) {
        CurveInfo moved = other.info(i);
        moved.group += firstGroup;
        add(other.curve(i), std::move(moved), other.attributes(i));
    }
    followers_.insert(followers_.end(), followers.begin(), followers.end());
}

std::size_t Scene::addGroup(const glm::dmat4& transform) {
    validateTransform(transform);
    transforms_.push_back(transform);
    record({.kind = detail::Edit::Kind::Transform});
    return transforms_.size() - 1;
}

CurveView Scene::curve(std::size_t index) const {
    const Entry& entry = curves_.at(index);
    return {.degree = entry.degree,
            .points = std::span(points_).subspan(entry.points.first, entry.points.count),
            .weights = std::span(weights_).subspan(entry.weights.first, entry.weights.count),
            .knots = std::span(knots_).subspan(entry.knots.first, entry.knots.count),
            .knotStyle = entry.knotStyle,
            .closed = entry.closed};
}

Curve Scene::worldCurve(std::size_t index) const {
    Curve world = copyOf(curve(index));
    const glm::dmat4& toWorld = transform(info(index).group);
    for (glm::dvec3& point : world.points) {
        point = toWorld * glm::dvec4(point, 1);
    }
    return world;
}

PointAttributes Scene::attributes(std::size_t index) const {
    const Entry& entry = curves_.at(index);
    return {.widths = std::span(widths_).subspan(entry.widths.first, entry.widths.count),
            .colors = std::span(colors_).subspan(entry.colors.first, entry.colors.count),
            .normals = std::span(normals_).subspan(entry.normals.first, entry.normals.count)};
}

void Scene::setPoint(std::size_t index, std::size_t point, const glm::dvec3& position) {
    setPoints(index, point, {&position, 1});
}

void Scene::setPoints(std::size_t index, std::span<const glm::dvec3> positions) {
    const std::size_t count = curves_.at(index).points.count;
    if (positions.size() != count) {
        throw Error(fmt::format("curve {} has {} points, but {} were given", index, count,
                                positions.size()));
    }
    setPoints(index, 0, positions);
}

void Scene::setPoints(std::size_t index, std::size_t first, std::span<const glm::dvec3> positions) {
    const Slice slice = curves_.at(index).points;
    checkStretch(index, "point", first, positions.size(), slice.count);
    for (std::size_t i = 0; i < positions.size(); ++i) {
        if (!isFinite(positions[i])) {
            throw Error(fmt::format("curve {}: points must be finite, but point {} is not", index,
                                    first + i));
        }
    }
    if (!positions.empty()) {
        overwrite(points_, slice.first + first, positions);
        record({.curve = index, .firstPoint = first, .pointCount = positions.size()});
    }
}

void Scene::setWeights(std::size_t index, std::size_t first, std::span<const double> weights) {
    const Slice slice = curves_.at(index).weights;
    checkStretch(index, "weight", first, weights.size(), slice.count);
    for (std::size_t i = 0; i < weights.size(); ++i) {
        if (!std::isfinite(weights[i]) || weights[i] <= 0) {
            throw Error(
                fmt::format("curve {}: weights must be positive and finite, but weight {} is {}",
                            index, first + i, weights[i]));
        }
    }
    if (!weights.empty()) {
        overwrite(weights_, slice.first + first, weights);
        record({detail::Edit::Kind::Weights, index, first, weights.size()});
    }
}

void Scene::setKnots(std::size_t index, std::size_t first, std::span<const double> knots) {
    const Slice slice = curves_.at(index).knots;
    checkStretch(index, "knot", first, knots.size(), slice.count);
    if (knots.empty()) {
        return;
    }
    const CurveView view = curve(index);
    const std::span<const double> stretch = view.knots.subspan(first, knots.size());
    const std::vector<double> old(stretch.begin(), stretch.end());
    overwrite(knots_, slice.first + first, knots);
    try {
        if (!keepsKnotRules(view, first, knots.size())) {
            validate(view);  // reads every knot, and names the rule
        }
        validateInfo(info(index), view, groupCount());
    } catch (const Error& error) {
        overwrite<double>(knots_, slice.first + first, old);
        throw Error(fmt::format("curve {}: {}", index, error.what()));
    }
    record({detail::Edit::Kind::Knots, index, first, knots.size()});
}

void Scene::setStyle(std::size_t index, Style style) {
    validate(style);
    curves_.at(index).info.style = std::move(style);
    record({.kind = detail::Edit::Kind::Style, .curve = index});
}

void Scene::setInfo(std::size_t index, CurveInfo info) {
    CurveInfo& kept = curves_.at(index).info;
    validateInfo(info, curve(index), groupCount(), kept.recording.get());
    if (info.group != kept.group) {
        recordRegrouping(index);
    } else if (info.style != kept.style) {
        record({.kind = detail::Edit::Kind::Style, .curve = index});
    }
    kept = std::move(info);
}

void Scene::setTransform(std::size_t group, const glm::dmat4& transform) {
    validateTransform(transform);
    transforms_.at(group) = transform;
    record({.kind = detail::Edit::Kind::Transform});
}

void Scene::setFollowers(std::vector<Follower> followers) {
    detail::validateFollowers(followers, size());
    followers_ = std::move(followers);
}

void Scene::recordRegrouping(std::size_t index) {
    record({.kind = detail::Edit::Kind::Removed, .curve = index});
    record({.kind = detail::Edit::Kind::Inserted, .curve = index});
}

void Scene::record(const detail::Edit& edit) {
    // Room for an edit of every curve and group, and of a good share of the points, between two
    // frames. Past that, reading all is as quick.
    log_.write().record(edit, size() + groupCount() + points_.size() / 16 + 1024);
}

}  // namespace batten
