#include "editor/fitting/fit_points.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <glm/geometric.hpp>

#include "batten/spline/box.h"
#include "batten/spline/evaluate.h"

namespace batten::editor {

void PointSet::insert(std::size_t index, const glm::dvec3& point) {
    const auto offset = static_cast<std::ptrdiff_t>(index);
    points.insert(points.begin() + offset, point);
    if (!weights.empty()) {
        const double neighbour = weights[std::min(index, weights.size() - 1)];
        weights.insert(weights.begin() + offset, neighbour);
    }
}

void PointSet::erase(std::size_t index) {
    const auto offset = static_cast<std::ptrdiff_t>(index);
    points.erase(points.begin() + offset);
    if (!weights.empty()) {
        weights.erase(weights.begin() + offset);
    }
}

double PointSet::extent() const {
    Box box;
    for (const glm::dvec3& point : points) {
        box.add(point);
    }
    const double diagonal = length(box.size());
    return std::isnormal(diagonal) ? diagonal : 1;
}

PointSet pointsAlong(const Scene& scene, std::size_t curve) {
    constexpr std::size_t kEnough = 200;
    const Curve world = scene.worldCurve(curve);
    const CurveView view = world;
    const std::size_t steps =
        view.degree == 1 ? 1 : std::max(kEnough / view.segmentCount(), view.order());
    PointSet result{.name = scene.info(curve).name};
    for (std::size_t span = view.order() - 1; span < view.unrolledSize(); ++span) {
        for (std::size_t i = 0; i < steps && view.isSegment(span); ++i) {
            const double t = static_cast<double>(i) / static_cast<double>(steps);
            result.points.push_back(
                evaluate(view, std::lerp(view.knot(span), view.knot(span + 1), t)));
        }
    }
    if (!view.closed) {
        result.points.push_back(evaluate(view, view.domain().end));
    }
    return result;
}

void FitPoints::draft(PointSet points) {
    draft_ = std::make_shared<const PointSet>(std::move(points));
}

void FitPoints::commit(std::string name) {
    if (draft_ && *draft_ != *kept_) {
        push(std::move(name), false);
    }
    cancel();
}

void FitPoints::set(std::string name, PointSet points) {
    draft(std::move(points));
    commit(std::move(name));
}

void FitPoints::consume(const std::function<void()>& edit) {
    const std::uint64_t before = editor_.history().place();
    edit();
    draft({});
    push("Accept fit", editor_.history().place() != before);
}

void FitPoints::push(std::string name, bool joined) {
    constexpr std::size_t kMostPoints = 10'000'000;  // that the history holds, beyond its last step
    done_.push_back({std::move(name), std::exchange(kept_, std::exchange(draft_, nullptr)),
                     editor_.history().place(), joined});
    undone_.clear();
    std::size_t held = 0;
    for (const Step& step : done_) {
        held += step.other->points.size();
    }
    while (held > kMostPoints && done_.size() > 1) {
        held -= done_.front().other->points.size();
        done_.pop_front();
    }
}

const FitPoints::Step* FitPoints::due(const std::deque<Step>& steps) const {
    const bool isDue = !steps.empty() && steps.back().place == editor_.history().place();
    return isDue && !editor_.inGesture() ? &steps.back() : nullptr;
}

void FitPoints::pass(std::deque<Step>& from, std::deque<Step>& to) {
    cancel();
    std::swap(kept_, from.back().other);
    to.push_back(std::move(from.back()));
    from.pop_back();
}

std::string FitPoints::undoName() const {
    const Step* step = due(done_);
    return step != nullptr ? step->name : "";
}

std::string FitPoints::redoName() const {
    const Step* step = due(undone_);
    return step != nullptr ? step->name : "";
}

void FitPoints::undo() {
    const Step* step = due(done_);
    if (step == nullptr || step->joined) {
        editor_.undo();
    }
    if (step != nullptr) {
        pass(done_, undone_);
    }
}

void FitPoints::redo() {
    if (due(undone_) == nullptr) {
        editor_.redo();
        if (const Step* step = due(undone_); step == nullptr || !step->joined) {
            return;
        }
    }
    pass(undone_, done_);
}

void FitPoints::rebase() {
    undone_.clear();
    // Points that have become a curve went with their scene, and so did all before them.
    const auto accepted = std::ranges::find(done_.rbegin(), done_.rend(), true, &Step::joined);
    done_.erase(done_.begin(), accepted.base());
    for (Step& step : done_) {
        step.place = editor_.history().place();
    }
}

}  // namespace batten::editor
