// The points that a curve is to be fitted to, with a history of their own. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include <glm/vec3.hpp>

#include "editor/editor.h"

namespace batten::editor {

struct PointSet {
    std::vector<glm::dvec3> points{};
    std::vector<double> weights{};  ///< one a point, or none
    std::string name{};             ///< for the curve

    /// These keep the weights in step.
    void insert(std::size_t index, const glm::dvec3& point);
    void erase(std::size_t index);

    /// The diagonal of the box around the points, in linear time. It is 1 if they have none.
    [[nodiscard]] double extent() const;

    bool operator==(const PointSet&) const = default;
};

/// Points along a curve in the world: a polyline's corners, or several to each segment.
[[nodiscard]] PointSet pointsAlong(const Scene& scene, std::size_t curve);

/// The points are no part of the scene, but the user has one Undo for both. So each step here
/// notes where the editor's history stood, and undo() and redo() serve whichever is next in time.
class FitPoints {
public:
    explicit FitPoints(Editor& editor) : editor_(editor) {}

    /// A set never changes, so another thread may keep it, and its address is a key for caches.
    [[nodiscard]] const std::shared_ptr<const PointSet>& shared() const {
        return draft_ ? draft_ : kept_;
    }
    [[nodiscard]] const PointSet& get() const { return *shared(); }
    /// As they were before the draft.
    [[nodiscard]] const std::shared_ptr<const PointSet>& kept() const { return kept_; }

    /// Shows other points while a gesture lasts.
    void draft(PointSet points);
    void cancel() { draft_.reset(); }
    /// Makes the draft a step, unless it changes nothing.
    void commit(std::string name);
    void set(std::string name, PointSet points);
    /// Runs `edit`, which makes one step of the editor's, and clears the points as part of that
    /// step. If it throws, they stay.
    void consume(const std::function<void()>& edit);

    /// The name of the step of the points that undo() or redo() would take, or else empty: they
    /// then take the editor's.
    [[nodiscard]] std::string undoName() const;
    [[nodiscard]] std::string redoName() const;
    void undo();
    void redo();

    /// For when the editor's history starts again. The points stay, and so do their steps.
    void rebase();

private:
    struct Step {
        std::string name;
        std::shared_ptr<const PointSet> other;  ///< the points on its far side
        std::uint64_t place;                    ///< of the editor's history, once it is done
        bool joined;                            ///< to the editor's step that leads there
    };

    void push(std::string name, bool joined);
    void pass(std::deque<Step>& from, std::deque<Step>& to);
    [[nodiscard]] const Step* due(const std::deque<Step>& steps) const;

    Editor& editor_;
    std::shared_ptr<const PointSet> kept_ = std::make_shared<PointSet>();
    std::shared_ptr<const PointSet> draft_;
    std::deque<Step> done_;
    std::deque<Step> undone_;
};

}  // namespace batten::editor
