#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include <glm/mat4x4.hpp>
#include <glm/vec3.hpp>

#include "batten/scene/follower.h"
#include "batten/scene/style.h"
#include "batten/spline/curve.h"

namespace batten {

namespace detail {
class EditLog;
struct Edit;
struct SavedView;
}  // namespace detail

enum class UpAxis : std::uint8_t { Y, Z };

/// What a scene knows about a curve besides its shape.
struct CurveInfo {
    std::string name{};
    Style style{};
    std::size_t group = 0;  ///< whose transform places the curve; see Scene::addGroup
    std::string layer{};
    std::shared_ptr<const Recording> recording{};  ///< for a trajectory; in the curve's coordinates

    bool operator==(const CurveInfo&) const = default;
};

/// Values that vary along a curve. Each list is empty or has one value a control point, and the
/// curve's own basis blends them.
struct PointAttributes {
    std::span<const double> widths{};       ///< in the style's unit, in place of its width
    std::span<const Color> colors{};        ///< in place of the style's colour
    std::span<const glm::dvec3> normals{};  ///< the way a ribbon faces
};

/// Valid curves with names and styles, in flat arrays. Where curves lie at the same depth, a later
/// one is drawn over an earlier one.
///
/// Bad values throw Error and leave the scene as it was; a bad index throws std::out_of_range.
/// Views into the scene last until a curve is added, inserted, replaced or removed, and may be
/// handed to those very calls. Any number of threads may read a scene that none is changing.
class Scene {
public:
    struct Insertion {
        std::size_t index = 0;  ///< where the curve stands once all are in
        CurveView curve{};
        CurveInfo info{};
        PointAttributes attributes{};
    };

    /// Copies a curve in and returns its index.
    std::size_t add(const CurveView& curve, CurveInfo info = {},
                    const PointAttributes& attributes = {});

    /// Copies in all of another scene. Its groups become new groups here, and its followers come
    /// too. A scene that had no curves takes its up axis.
    void add(const Scene& other);

    /// Copy curves in or take them out, and renumber the later ones, in time linear in the number
    /// of curves. Indices that do not ascend throw std::invalid_argument.
    void insert(std::span<const Insertion> insertions);
    void remove(std::span<const std::size_t> indices);

    /// Puts another curve in the place of one.
    void replace(std::size_t index, const CurveView& curve, CurveInfo info,
                 const PointAttributes& attributes = {});

    /// Starts a group of curves that share an affine transform, and returns its index. Group 0
    /// is always there. A curve that moves on its own is a group of one. A transform scales
    /// dashes with the curve, but not widths.
    std::size_t addGroup(const glm::dmat4& transform = glm::dmat4(1));

    [[nodiscard]] std::size_t size() const { return curves_.size(); }
    [[nodiscard]] bool empty() const { return curves_.empty(); }
    [[nodiscard]] std::size_t groupCount() const { return transforms_.size(); }

    /// The curve in its own coordinates.
    [[nodiscard]] CurveView curve(std::size_t index) const;
    /// A copy of the curve with its group's transform applied.
    [[nodiscard]] Curve worldCurve(std::size_t index) const;
    [[nodiscard]] const CurveInfo& info(std::size_t index) const { return curves_.at(index).info; }
    [[nodiscard]] PointAttributes attributes(std::size_t index) const;
    [[nodiscard]] const glm::dmat4& transform(std::size_t group) const {
        return transforms_.at(group);
    }

    // A renderer notices each of these changes at its next frame, and uploads only what they touch.

    /// Move one control point, all of them, or a run from `first` on, in the curve's coordinates.
    void setPoint(std::size_t index, std::size_t point, const glm::dvec3& position);
    void setPoints(std::size_t index, std::span<const glm::dvec3> positions);
    void setPoints(std::size_t index, std::size_t first, std::span<const glm::dvec3> positions);
    /// Overwrite a run of the values that the curve lists; replace() gives it a list. The knots
    /// must stay in order, and keep any recording within the domain.
    void setWeights(std::size_t index, std::size_t first, std::span<const double> weights);
    void setKnots(std::size_t index, std::size_t first, std::span<const double> knots);
    void setStyle(std::size_t index, Style style);
    void setInfo(std::size_t index, CurveInfo info);
    void setTransform(std::size_t group, const glm::dmat4& transform);

    /// Which way is up when the scene is seen in 3D. It changes no coordinate.
    [[nodiscard]] UpAxis upAxis() const { return upAxis_; }
    void setUpAxis(UpAxis axis) { upAxis_ = axis; }

    /// Followers keep to their curves as others come and go, and are removed with their own.
    [[nodiscard]] const std::vector<Follower>& followers() const { return followers_; }
    /// A curve or target that is not there is a bad value, as are targets that lead in a circle.
    void setFollowers(std::vector<Follower> followers);

    /// Internal, as are the two below.
    [[nodiscard]] const detail::EditLog& editLog() const { return log_.read(); }
    /// It may be null.
    [[nodiscard]] const detail::SavedView* savedView() const { return savedView_.get(); }
    void setSavedView(std::shared_ptr<const detail::SavedView> view) { savedView_.swap(view); }

private:
    /// A stretch of one of the flat arrays.
    struct Slice {
        std::size_t first = 0;
        std::size_t count = 0;
    };

    struct Entry {
        CurveInfo info;
        Slice points, weights, knots, widths, colors, normals;
        int degree = 0;
        KnotStyle knotStyle = KnotStyle::Clamped;
        bool closed = false;
    };

    /// Owns the log of edits, which is made at the first change. A copy of a scene goes its own
    /// way, so it starts a log of its own.
    class Log {
    public:
        Log() noexcept;
        Log(const Log& other);
        Log& operator=(const Log& other);
        Log(Log&& other) noexcept;
        Log& operator=(Log&& other) noexcept;
        ~Log();

        [[nodiscard]] const detail::EditLog& read() const;
        [[nodiscard]] detail::EditLog& write();

    private:
        std::unique_ptr<detail::EditLog> log_;
    };

    template <typename T>
    static Slice append(std::vector<T>& array, std::span<const T> values);
    void validateEntry(const CurveView& curve, const CurveInfo& info,
                       const PointAttributes& attributes) const;
    [[nodiscard]] Entry store(const CurveView& curve, CurveInfo info,
                              const PointAttributes& attributes);
    void reclaim();
    void record(const detail::Edit& edit);
    void recordRegrouping(std::size_t index);

    std::vector<Entry> curves_;
    std::vector<glm::dvec3> points_, normals_;
    std::vector<double> weights_, knots_, widths_;
    std::vector<Color> colors_;
    std::size_t unusedPoints_ = 0;  ///< left in the arrays by curves that have gone
    std::vector<glm::dmat4> transforms_{glm::dmat4(1)};
    UpAxis upAxis_ = UpAxis::Y;
    std::vector<Follower> followers_;
    std::shared_ptr<const detail::SavedView> savedView_;
    Log log_;
};

}  // namespace batten
