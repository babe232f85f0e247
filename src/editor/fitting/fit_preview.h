// A fit as the user asks for it, and how far it is from the points. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "batten/spline/curve.h"
#include "editor/fitting/fit_points.h"

namespace batten::editor {

enum class FitMethod : std::uint8_t { Count, Tolerance, Interpolate };

struct FitSettings {
    FitMethod method = FitMethod::Tolerance;
    int degree = 3;
    bool closed = false;
    int count = 8;         ///< of control points
    double smoothing = 0;  ///< with a count; see FitOptions
    double tolerance = 0.01;

    bool operator==(const FitSettings&) const = default;
};

struct FitPreview {
    std::shared_ptr<const PointSet> data{};
    Curve curve{};
    /// The place on the curve that answers to each point. An interpolation lists none.
    std::vector<glm::dvec3> feet{};
    std::size_t worst = 0;  ///< the point that is farthest from its foot
    double largestError = 0;
    double rmsError = 0;
};

/// The count is kept to what the degree needs and the points can settle. Throws Error as the
/// functions of fit.h do.
[[nodiscard]] FitPreview previewFit(std::shared_ptr<const PointSet> data,
                                    const FitSettings& settings);

}  // namespace batten::editor
