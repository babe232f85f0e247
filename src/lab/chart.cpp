// A report as an SVG bar chart.
#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include "lab/report.h"

namespace batten::lab {
namespace {

constexpr double kMargin = 28;
constexpr double kTop = 124;  ///< of the first row
constexpr double kRowHeight = 30;
constexpr double kBarHeight = 18;
constexpr double kPlotWidth = 560;
constexpr double kColumnWidth = 84;
constexpr double kLetterWidth = 7.2;  ///< a generous mean, since the reader's font is unknown

constexpr std::string_view kStyle =
    "text{font:13px 'Helvetica Neue',Arial,sans-serif;fill:#1f2630}"
    ".title{font-size:19px;font-weight:bold}.faint{font-size:12px;fill:#667085}"
    ".end{text-anchor:end}.middle{text-anchor:middle}.bold{font-weight:bold}"
    ".wrong{fill:#c62828;font-weight:bold}";

/// From Okabe and Ito's palette, which survives colour blindness.
constexpr std::array<std::string_view, detail::kStageNames.size()> kStageColors{
    "#cc79a7", "#d55e00", "#009e73", "#e69f00", "#0072b2"};

std::string escaped(std::string_view text) {
    std::string result;
    for (const char c : text) {
        if (c == '<' || c == '>' || c == '&') {
            result += fmt::format("&#{};", int{c});
        } else {
            result += static_cast<unsigned char>(c) < ' ' ? ' ' : c;  // XML has no control codes
        }
    }
    return result;
}

/// 1, 2 or 5 times a power of ten, such that up to eight steps reach `longest`.
double tickStep(double longest) {
    const double power = std::pow(10.0, std::floor(std::log10(longest / 8)));
    for (const double multiple : {1.0, 2.0, 5.0}) {
        if (8 * multiple * power >= longest) {
            return multiple * power;
        }
    }
    return 10 * power;
}

class Chart {
public:
    explicit Chart(const Report& report) : report_(report), labels_(labels(report)) {
        double longest = 1e-6;
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            left_ = std::max(left_,
                             kMargin + 12 + kLetterWidth * static_cast<double>(labels_[i].size()));
            if (const auto& result = report.rows[i].result) {
                longest = std::max(longest, result->p95Seconds);
            }
        }
        step_ = tickStep(longest);
        ticks_ = static_cast<int>(std::ceil(longest / step_));
    }

    std::string draw() {
        text(kMargin, 40, "title", "Frame time: " + title(report_));
        text(kMargin, 61, "faint", driverNote(report_));
        legend();
        axis();
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            row(kTop + kRowHeight * (static_cast<double>(i) + 0.5), labels_[i], report_.rows[i]);
        }
        return fmt::format(
            R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}">
<style>{2}</style>
<rect width="100%" height="100%" fill="#fff"/>
{3}</svg>
)",
            column(2) + kMargin, bottom() + 58, kStyle, body_);
    }

private:
    [[nodiscard]] double xOf(double seconds) const {
        return left_ + kPlotWidth * seconds / (step_ * ticks_);
    }
    /// The right edge of a column of figures, counted from 1.
    [[nodiscard]] double column(int index) const {
        return left_ + kPlotWidth + kColumnWidth * index;
    }
    [[nodiscard]] double bottom() const {
        return kTop + kRowHeight * static_cast<double>(labels_.size());
    }

    void text(double x, double y, std::string_view classes, std::string_view words) {
        body_ += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" class=\"{}\">{}</text>\n", x, y,
                             classes, escaped(words));
    }

    void box(double x, double y, double width, double height, std::string_view color) {
        body_ += fmt::format(
            "<rect x=\"{:.2f}\" y=\"{:.2f}\" width=\"{:.2f}\" height=\"{:.2f}\" fill=\"{}\"/>\n", x,
            y, width, height, color);
    }

    void whisker(double from, double to, double y) {
        box(from, y - 0.6, to - from, 1.2, "#1f2630");
        box(to - 0.6, y - 5, 1.2, 10, "#1f2630");
    }

    void legend() {
        constexpr double kLine = 92;
        double x = kMargin;
        for (std::size_t i = 0; i < kStageColors.size(); ++i) {
            box(x, kLine - 10, 11, 11, kStageColors.at(i));
            text(x + 16, kLine, "faint", detail::kStageNames.at(i));
            x += 34 + 6 * static_cast<double>(detail::kStageNames.at(i).size());
        }
        whisker(x, x + 18, kLine - 4.5);
        text(x + 25, kLine, "faint", "95th percentile");
        text(column(1), kTop - 8, "faint end", "median ms");
        text(column(2), kTop - 8, "faint end", "error px");
    }

    void axis() {
        for (int tick = 0; tick <= ticks_; ++tick) {
            const double x = xOf(tick * step_);
            box(x - 0.5, kTop - 2, 1, bottom() - kTop + 6, tick == 0 ? "#98a2b3" : "#e4e7ec");
            text(x, bottom() + 19, "faint middle", fmt::format("{:g}", 1e3 * tick * step_));
        }
        text(left_ + kPlotWidth / 2, bottom() + 39, "faint middle",
             "milliseconds a frame; shorter is better");
    }

    void row(double y, const std::string& label, const Row& row) {
        const double baseline = y + 4.5;
        text(left_ - 12, baseline, "end", label);
        if (!row.result) {
            text(left_ + 8, baseline, "faint", "not run: " + row.failure);
            return;
        }
        const Result& result = *row.result;
        // The stages are timed in slower frames, so they give only the shares of the median.
        const double total = std::reduce(result.stageSeconds.begin(), result.stageSeconds.end());
        double x = left_;
        for (std::size_t i = 0; i < kStageColors.size() && total > 0; ++i) {
            const double width =
                (xOf(result.medianSeconds) - left_) * result.stageSeconds.at(i) / total;
            box(x, y - kBarHeight / 2, width, kBarHeight, kStageColors.at(i));
            x += width;
        }
        whisker(x, xOf(result.p95Seconds), y);
        text(column(1), baseline, "end bold", milliseconds(result.medianSeconds));
        text(column(2), baseline,
             result.error.largest > row.trial.options.tolerance ? "end wrong" : "end",
             fmt::format("{:.3f}", result.error.largest));
    }

    const Report& report_;
    std::vector<std::string> labels_;
    double left_ = 110;  ///< of the bars
    double step_ = 1;    ///< seconds from tick to tick
    int ticks_ = 1;
    std::string body_;
};

}  // namespace

std::string toSvg(const Report& report) {
    return Chart(report).draw();
}

}  // namespace batten::lab
