// The points to fit, the settings, and a preview that follows both. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include "editor/fitting/fit_preview.h"
#include "editor/latest_job.h"
#include "viewer/workbench.h"

namespace batten::detail {

class FitSession {
public:
    explicit FitSession(Workbench& bench) : data(bench.editor), bench_(bench) {}

    editor::FitPoints data;
    editor::FitSettings settings;
    bool methodChosen = false;  ///< by the user, so that suggest() leaves it alone

    /// Sets the method that suits a new set of points.
    void suggest(editor::FitMethod method);

    /// Goes back to the settings that the points last had, as after an undo.
    void recallSettings();

    /// At each frame: asks for a fit if anything has changed, and takes one that is ready.
    void update();

    /// The last fit that was made, which lags while busy().
    [[nodiscard]] const std::shared_ptr<const editor::FitPreview>& preview() const {
        return preview_;
    }
    [[nodiscard]] bool busy() const { return job_.busy(); }
    /// Why these points and settings have no fit, or empty.
    [[nodiscard]] const std::string& problem() const { return problem_; }
    /// PointSet::extent() of the points as they stand.
    [[nodiscard]] double extent() const { return extent_; }

    [[nodiscard]] bool canAccept() const {
        return data.get().points.size() >= 2 && problem_.empty();
    }
    /// Once the fit is ready, adds it to the scene or gives its shape to the curve `replaced`, and
    /// clears the points. That is one undo step. Any change in the meantime calls it off.
    void accept(std::optional<std::size_t> replaced = {});

private:
    struct Acceptance {
        std::optional<std::size_t> replaced;
        std::uint64_t revision;
    };

    void ask();
    void finish(const Acceptance& acceptance);

    Workbench& bench_;
    editor::LatestJob<editor::FitPreview> job_{Workbench::wake};
    std::shared_ptr<const editor::PointSet> askedData_;
    editor::FitSettings askedSettings_;
    std::map<std::weak_ptr<const editor::PointSet>, editor::FitSettings, std::owner_less<>>
        lastSettings_;
    double extent_ = 1;
    std::shared_ptr<const editor::FitPreview> preview_;
    std::string problem_;
    std::optional<Acceptance> acceptance_;
};

}  // namespace batten::detail
