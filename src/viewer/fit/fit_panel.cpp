#include "viewer/fit/fit_panel.h"

#include <algorithm>
#include <array>
#include <climits>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/io/formats.h"
#include "batten/io/table/point_lists.h"
#include "editor/files/user_folders.h"
#include "editor/fitting/point_stash.h"
#include "viewer/fit/fit_tools.h"
#include "viewer/maths/notation.h"
#include "viewer/ui/widgets.h"

namespace batten::detail {
namespace {

using editor::FitMethod;

void clickedPointsIcon(const IconPen& pen) {
    pen.cubic({2.5F, 12.5F}, {5, 0}, {10, 16}, {13.5F, 3.5F});
    for (const ImVec2 point : {ImVec2(2.5F, 12.5F), ImVec2(7.6F, 8), ImVec2(13.5F, 3.5F)}) {
        pen.dot(point, 2);
    }
}

class FitPanel final : public Feature {
public:
    explicit FitPanel(Workbench& bench)
        : bench_(bench),
          session_(bench),
          view_(session_),
          backdrop_(bench),
          sketch_(bench, session_, backdrop_),
          clicks_(bench, session_, backdrop_, view_) {}

    void install(Registry& registry) override {
        registry.sideTabs.push_back({"Fit", [this] { show(); }});
        registry.tools.push_back({"Sketch", icons::sketch, "Shift+F",
                                  "Draw freehand, and fit a curve to the stroke.", &sketch_});
        registry.tools.push_back({"Fit points", clickedPointsIcon, "Shift+P",
                                  "Click points, and fit a curve through them or near them.",
                                  &clicks_});
        registry.actions.insert(registry.actions.end(),
                                {{.name = "Fit a table of points…",
                                  .menu = "Curve/Fit",
                                  .run = [this] { chooseTable(); }},
                                 {.name = "Refit the selected curve",
                                  .menu = "Curve/Fit",
                                  .run = [this] { takeCurve(); },
                                  .enabled = [this] { return !bench_.editor.selection().empty(); }},
                                 {.name = "Background picture…",
                                  .menu = "Curve/Fit",
                                  .run = [this] { backdrop_.choose(); }},
                                 {.name = "Accept the fit",
                                  .menu = "Curve/Fit",
                                  .shortcut = "Enter",
                                  .run = [this] { session_.accept(); },
                                  .enabled = [this] { return inUse() && session_.canAccept(); }}});
        for (Action& action : registry.actions) {
            if (action.name == "Undo") {
                share(action, &editor::FitPoints::undoName, &editor::FitPoints::undo);
            } else if (action.name == "Redo") {
                share(action, &editor::FitPoints::redoName, &editor::FitPoints::redo);
            }
        }
    }

    void update() override {
        if (std::exchange(lastTool_, bench_.chosenTool()) != lastTool_ && toolInHand()) {
            bench_.showTab("Fit");
        }
        bench_.attempt([this] { backdrop_.update(); });
        bench_.attempt([this] { takeTable(); });
        stash();
        session_.update();
    }

    void sceneReplaced() override {
        session_.data.rebase();
        refitted_.reset();
    }

    void paint(Painter& painter) override {
        if (inUse()) {
            session_.update();  // for what the tab has just changed
            view_.paint(painter);
        }
    }

    [[nodiscard]] bool paintsUnder() const override { return backdrop_.shown(); }
    void paintUnder(Painter& painter) override { backdrop_.paint(painter); }

    bool takeFile(const std::filesystem::path& path) override {
        const bool picture = hasExtension(path, Backdrop::kExtensions);
        if (picture) {
            backdrop_.load(path);
        }
        return picture;
    }

private:
    [[nodiscard]] bool toolInHand() const {
        return bench_.chosenTool() == &sketch_ || bench_.chosenTool() == &clicks_;
    }
    [[nodiscard]] bool inUse() const {
        return toolInHand() || shownAt_ + 1 >= ImGui::GetFrameCount();
    }

    /// Makes Undo or Redo serve the points as well as the scene.
    void share(Action& action, std::string (editor::FitPoints::*name)() const,
               void (editor::FitPoints::*run)()) {
        const auto step = [this, name] { return (session_.data.*name)(); };
        action.enabled = [step, old = action.enabled] { return !step().empty() || old(); };
        action.label = [step, old = action.label, verb = action.name] {
            return step().empty() ? old() : verb + ": " + step();
        };
        action.run = [this, run] {
            const auto before = session_.data.shared();
            (session_.data.*run)();
            if (session_.data.shared() != before) {
                session_.recallSettings();
                bench_.showTab("Fit");
            }
        };
    }

    void stash() {
        try {
            if (std::exchange(stashed_, session_.data.kept()) != stashed_) {
                editor::stashPoints(editor::stateFolder(), *stashed_);
            }
        } catch (const Error& error) {
            if (!std::exchange(stashFailed_, true)) {
                bench_.warn(std::string("fit points are not being autosaved: ") + error.what());
            }
        }
    }

    void adopt(std::string step, editor::PointSet points, bool closed) {
        session_.suggest(FitMethod::Tolerance);
        session_.settings.closed = closed;
        session_.settings.tolerance = points.extent() / 200;
        session_.data.set(std::move(step), std::move(points));
        refitted_.reset();
        bench_.showTab("Fit");
    }

    void takeCurve() {
        const std::size_t index = bench_.editor.selection().active().value();
        const CurveView curve = bench_.scene().curve(index);
        editor::PointSet points = editor::pointsAlong(bench_.scene(), index);
        const bool closed = curve.closed || points.points.front() == points.points.back();
        adopt("Take points from a curve", std::move(points), closed);
        session_.suggest(FitMethod::Count);
        if (curve.degree > 1) {
            session_.settings.degree = curve.degree;
            session_.settings.count =
                static_cast<int>(std::min<std::size_t>(curve.points.size(), INT_MAX));
        }
        refitted_ = index;
    }

    void chooseTable() {
        bench_.chooseFile({.title = "Fit a table of points",
                           .filters = {{"Tables", ".csv .tsv .txt .dat .xyz .tum"}},
                           .done = [this](const std::filesystem::path& path) {
                               table_.start([path] { return namedLists(path); });
                               bench_.showTab("Fit");
                           }});
    }

    static PointLists namedLists(const std::filesystem::path& path) {
        PointLists lists = readPointLists(path);
        for (std::size_t i = 0; i < lists.curves.size(); ++i) {
            std::string& name = lists.curves[i].name;
            if (name.empty()) {
                name = path.stem().string() +
                       (lists.curves.size() > 1 ? fmt::format(" {}", i + 1) : "");
            }
        }
        return lists;
    }

    void takeTable() {
        std::optional<PointLists> read = table_.take();
        if (!read || read->curves.empty()) {
            return;
        }
        if (const std::size_t count = read->warnings.size(); count > 0) {
            bench_.warn(read->warnings.front() +
                        (count > 1 ? fmt::format(" (and {} more)", count - 1) : ""));
        }
        lists_ = std::move(read->curves);
        takeList(0);
    }

    void takeList(std::size_t index) {
        const PointList& list = lists_.at(index);
        listNumber_ = static_cast<int>(index) + 1;
        bench_.setTool(bench_.chosenTool());  // ends any stroke
        adopt("Load points", {list.points, list.weights, list.name},
              list.points.size() > 3 && list.points.front() == list.points.back());
        framePoints();
    }

    void framePoints() {
        Box box;
        for (const glm::dvec3& point : session_.data.get().points) {
            box.add(point);
        }
        bench_.navigator.frame(box);
    }

    void show() {
        shownAt_ = ImGui::GetFrameCount();
        showSources();
        if (widgets::section("Curve")) {
            showSettings();
            session_.update();
            showResult();
        }
        if (widgets::section("Background")) {
            backdrop_.showControls();
        }
    }

    void showSources() {
        const std::array<Tool*, 2> tools{&sketch_, &clicks_};
        const auto inHand =
            static_cast<std::size_t>(std::ranges::find(tools, bench_.chosenTool()) - tools.begin());
        if (const auto picked = widgets::segments("tool", inHand, {"Sketch", "Click points"})) {
            bench_.setTool(tools.at(*picked));
        }
        widgets::tooltip("Draw freehand in the picture, or add, move and delete single points.");
        if (widgets::button(table_.busy() ? "Reading…###table" : "Load table…###table", 0.5F)) {
            chooseTable();
        }
        widgets::tooltip("Rows of x and y, or x, y and z, as in a CSV file.");
        ImGui::SameLine();
        if (widgets::button("From curve", 1, !bench_.editor.selection().empty())) {
            takeCurve();
        }
        widgets::tooltip("Takes points along the selected curve, to fit it afresh.");

        const std::size_t count = session_.data.get().points.size();
        widgets::row("Points");
        ImGui::TextUnformatted(count == 0 ? "none yet" : std::to_string(count).c_str());
        ImGui::SameLine(ImGui::GetContentRegionMax().x - theme::em(4));
        if (widgets::button("Clear", 1, count > 0)) {
            session_.data.set("Clear fit points", {});
        }
        widgets::tooltip("Undo brings them back.");
        if (!leftOver_.points.empty() && count == 0) {
            if (widgets::button("Restore the last points")) {
                adopt("Restore fit points", std::exchange(leftOver_, {}), false);
                framePoints();
            }
            widgets::tooltip("An earlier window ended before they became a curve.");
        }
        if (lists_.size() > 1) {
            if (widgets::stepper("List", listNumber_, 1, static_cast<int>(lists_.size()))) {
                takeList(static_cast<std::size_t>(listNumber_ - 1));
            }
            widgets::tooltip(fmt::format("The table holds {} lists of points.", lists_.size()));
        }
    }

    void showSettings() {
        editor::FitSettings& settings = session_.settings;
        if (const auto picked =
                widgets::segments("method", static_cast<std::size_t>(settings.method),
                                  {"Count", "Tolerance", "Through"})) {
            settings.method = static_cast<FitMethod>(*picked);
            session_.methodChosen = true;
        }
        widgets::tooltip(
            "Least squares with a given number of control points; as few as keep "
            "within a distance; or interpolation through every point.");
        if (settings.method == FitMethod::Count) {
            constexpr std::size_t kHighestCount = 100'000;
            const int least = settings.degree + 1;
            const int most = std::max(
                static_cast<int>(std::min(session_.data.get().points.size(), kHighestCount)),
                least);
            if (int count = std::clamp(settings.count, least, most);
                widgets::slider("Count", count, least, most, "%d")) {
                settings.count = count;
            }
            widgets::tooltip("Of control points. Ctrl+click to type it.");
            if (double percent = 100 * settings.smoothing;
                widgets::linearSlider("Smoothing", percent, 0, 30, "%.1f%%")) {
                settings.smoothing = percent / 100;
            }
            widgets::tooltip("Damps ripples that are shorter than this share of the curve.");
        } else if (settings.method == FitMethod::Tolerance) {
            showTolerance(settings.tolerance);
        }
        widgets::stepper("Degree", settings.degree, 1, kMaxDegree);
        widgets::checkbox("Ends", "Closed", settings.closed);
    }

    /// ImGui's own logarithmic scale rounds to decimal places, which would not suit every unit.
    void showTolerance(double& tolerance) const {
        const double extent = session_.extent();
        double exponent = std::log10(tolerance / extent);
        constexpr double kLeast = -6;
        constexpr double kMost = -0.7;
        widgets::row("Tolerance");
        ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x - theme::em(5));
        if (ImGui::SliderScalar("##coarseness", ImGuiDataType_Double, &exponent, &kLeast, &kMost,
                                "", ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat)) {
            tolerance = extent * std::pow(10.0, exponent);
        }
        widgets::tooltip("The curve passes within this distance of every point.");
        ImGui::SameLine(0, theme::em(0.2F));
        ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x);
        widgets::bareNumber("##tolerance", tolerance, tolerance / 100, 1e-100, 1e100, "%.3g");
    }

    void showResult() {
        ImGui::Spacing();
        const editor::FitPreview* preview = session_.preview().get();
        if (!session_.problem().empty()) {
            widgets::paragraph("No fit: " + session_.problem(), theme::colors().error);
        } else if (preview == nullptr) {
            widgets::note(session_.busy() ? "Fitting…" : "A curve needs two points or more.");
        } else {
            const bool through = preview->feet.empty();
            const bool slow = session_.busy() && preview->data->points.size() > 2000;
            widgets::readout(
                "Result",
                slow ? "fitting…" : fmt::format("{} control points", preview->curve.points.size()));
            widgets::readout("Worst error", through ? "none" : shortNumber(preview->largestError));
            widgets::tooltip("The longest residual, which is ringed in the picture.");
            widgets::readout("RMS error", through ? "none" : shortNumber(preview->rmsError));
            widgets::tooltip("The root of the mean square of the residuals.");
            if (!through) {
                widgets::slider("Whiskers", view_.magnification, 1, 1000, "×%.0f");
                widgets::tooltip("Magnifies the residuals, from the curve towards the points.");
            }
        }
        showAccept();
    }

    void showAccept() {
        const std::optional<std::size_t> active = bench_.editor.selection().active();
        const bool replacing = active && active == refitted_ &&
                               bench_.scene().info(*active).name == session_.data.get().name;
        const float width = ImGui::GetContentRegionAvail().x;
        ImGui::BeginDisabled(!session_.canAccept());
        if (widgets::mainButton("Accept", replacing ? std::round(width / 2) : width)) {
            session_.accept();
        }
        widgets::tooltip("Adds the curve to the scene.", "Enter");
        if (replacing) {
            ImGui::SameLine();
            if (widgets::button("Replace")) {
                session_.accept(active);
            }
            widgets::tooltip("Gives this shape to the curve that the points came from.");
        }
        ImGui::EndDisabled();
    }

    Workbench& bench_;
    FitSession session_;
    FitView view_;
    Backdrop backdrop_;
    SketchTool sketch_;
    PointTool clicks_;
    const Tool* lastTool_ = nullptr;
    int shownAt_ = -2;  ///< the frame

    std::shared_ptr<const editor::PointSet> stashed_ = session_.data.kept();
    bool stashFailed_ = false;
    editor::PointSet leftOver_ = editor::stashedPoints(editor::stateFolder());

    editor::LatestJob<PointLists> table_{Workbench::wake};
    std::vector<PointList> lists_;
    int listNumber_ = 1;
    std::optional<std::size_t> refitted_;  ///< the curve that the points were taken from
};

}  // namespace

std::unique_ptr<Feature> makeFitPanel(Workbench& bench) {
    return std::make_unique<FitPanel>(bench);
}

}  // namespace batten::detail
