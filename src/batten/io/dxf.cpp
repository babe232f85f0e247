#include "batten/io/dxf.h"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/io/dxf_groups.h"
#include "batten/io/text.h"

namespace batten::detail {
namespace {

/// A group of code 0, which names the type, and the groups up to the next one.
struct Record {
    std::string type{};
    std::size_t position = 0;
    std::vector<DxfGroup> groups{};

    /// The text of the first group with this code, or none.
    [[nodiscard]] std::string_view text(int code) const {
        const auto group = std::ranges::find(groups, code, &DxfGroup::code);
        return group == groups.end() ? std::string_view{} : group->text();
    }
};

/// A SPLINE as the file has it. Its points are in world space, whatever its extrusion direction.
struct Spline {
    Curve curve{.degree = 0};
    bool flaggedClosed = false;
    bool hasFitPoints = false;
    int declaredKnots = 0;
    int declaredPoints = 0;
    std::size_t yCount = 0;
};

Spline parseSpline(const Record& record, const DxfGroups& file) {
    constexpr unsigned kClosedOrPeriodic = 1U | 2U;
    Spline spline;
    Curve& curve = spline.curve;
    for (const DxfGroup& group : record.groups) {
        switch (group.code) {
        case 10:
            curve.points.emplace_back(file.number(group), 0, 0);
            break;
        case 20:
        case 30:
            if (curve.points.empty()) {
                throw Error(fmt::format("group {} at {} comes before its point's x (group 10)",
                                        group.code, file.place(group.position)));
            }
            curve.points.back()[group.code / 10 - 1] = file.number(group);
            spline.yCount += group.code == 20 ? 1 : 0;
            break;
        case 11:
            spline.hasFitPoints = true;
            break;
        case 40:
            curve.knots.push_back(file.number(group));
            break;
        case 41:
            curve.weights.push_back(file.number(group));
            break;
        case 70:
            spline.flaggedClosed =
                (static_cast<unsigned>(file.integer(group)) & kClosedOrPeriodic) != 0;
            break;
        case 71:
            curve.degree = file.integer(group);
            break;
        case 72:
            spline.declaredKnots = file.integer(group);
            break;
        case 73:
            spline.declaredPoints = file.integer(group);
            break;
        default:
            break;
        }
    }
    if (spline.yCount != curve.points.size()) {
        throw Error(
            fmt::format("each control point needs an x and a y, but there are {} x and {} y",
                        curve.points.size(), spline.yCount));
    }
    return spline;
}

/// Most writers unroll a closed spline, so that its n+p+1 knots say everything and the flag adds
/// nothing. Some list each point once, with the n+1 breakpoints of a period or with no knots.
bool listsOnePeriod(const Spline& spline) {
    const Curve& curve = spline.curve;
    if (!spline.flaggedClosed || curve.points.empty()) {
        return false;
    }
    if (curve.knots.empty()) {
        return curve.points.front() != curve.points.back();
    }
    // A clamped quadratic without its outermost knots has n+1 as well.
    return curve.knots.size() == curve.points.size() + 1 &&
           (curve.degree != 2 || curve.knots[0] != curve.knots[1]);
}

/// Fills in what the file leaves out, and returns a warning for each thing assumed.
std::vector<std::string> complete(Spline& spline) {
    Curve& curve = spline.curve;
    const auto points = std::ssize(curve.points);
    const auto knots = std::ssize(curve.knots);
    std::vector<std::string> warnings;
    if (curve.degree == 0) {
        curve.degree = static_cast<int>(
            knots > points + 1 ? knots - points - 1 : std::clamp<std::ptrdiff_t>(points - 1, 1, 3));
        warnings.push_back(fmt::format("it gives no degree, so {} is assumed", curve.degree));
    }
    curve.closed = listsOnePeriod(spline);
    if (knots == 0) {
        warnings.emplace_back("it gives no knots, so evenly spaced ones are assumed");
    }
    if ((spline.declaredPoints != 0 && spline.declaredPoints != points) ||
        (spline.declaredKnots != 0 && spline.declaredKnots != knots)) {
        warnings.push_back(
            fmt::format("it declares {} control points and {} knots, but has {} and {}",
                        spline.declaredPoints, spline.declaredKnots, points, knots));
    }
    return warnings;
}

class DxfReader {
public:
    DxfReader(std::string bytes, Load& load) : file_(std::move(bytes)), load_(&load) {}

    void read() {
        // Typed fragments leave out the SECTION that opens their entities, so all that lies
        // outside the other sections counts as entities.
        bool inEntities = true;
        do {
            next_ = file_.next();
        } while (next_.code != 0);
        while (nextRecord()) {
            if (record_.type == "SECTION") {
                inEntities = upperCase(record_.text(2)) == "ENTITIES";
            } else if (record_.type == "ENDSEC") {
                inEntities = true;
            } else if (inEntities) {
                readEntity();
            }
        }
    }

private:
    /// False at the EOF group.
    bool nextRecord() {
        record_.type = upperCase(next_.text());
        record_.position = next_.position;
        record_.groups.clear();
        if (record_.type == "EOF") {
            return false;
        }
        // Between "{NAME" and "}", an application may use any code for data of its own.
        bool foreign = false;
        for (next_ = file_.next(); next_.code != 0; next_ = file_.next()) {
            if (next_.code == 102) {
                foreign = next_.text().starts_with('{');
            } else if (!foreign) {
                record_.groups.push_back(next_);
            }
        }
        return true;
    }

    void readEntity() {
        const std::string& type = record_.type;
        const auto isPrintable = [](char c) { return c >= ' ' && c <= '~'; };
        if (type.empty() || !std::ranges::all_of(type, isPrintable) || parseNumber(type)) {
            throw Error(fmt::format("{}: expected the type of an entity, but found {}",
                                    file_.place(record_.position), excerpt(type)));
        }
        if (type == "VERTEX" || type == "ATTRIB" || type == "SEQEND") {
            return;  // parts of the POLYLINE or INSERT before them
        }
        if (inPaperSpace()) {
            load_->skip("paper-space " + type);
        } else if (type == "SPLINE") {
            readSpline();
        } else {
            load_->skip(type);
        }
    }

    void readSpline() {
        try {
            Spline spline = parseSpline(record_, file_);
            if (spline.curve.points.empty() && spline.hasFitPoints) {
                load_->skip("fit-point SPLINE");
                return;
            }
            const std::vector<std::string> warnings = complete(spline);
            load_->scene().add(spline.curve);
            for (const std::string& warning : warnings) {
                load_->warn(fmt::format("{}: {}", place(), warning));
            }
        } catch (const Error& error) {
            load_->reject(place(), error.what());
        }
    }

    [[nodiscard]] bool inPaperSpace() const {
        return std::ranges::any_of(record_.groups, [this](const DxfGroup& group) {
            return group.code == 67 && file_.integer(group) != 0;
        });
    }

    /// Such as `SPLINE at line 12 (handle "2D")`.
    [[nodiscard]] std::string place() const {
        const std::string_view handle = record_.text(5);
        return fmt::format("{} at {}{}", record_.type, file_.place(record_.position),
                           handle.empty() ? "" : " (handle " + excerpt(handle) + ")");
    }

    DxfGroups file_;
    Load* load_;
    DxfGroup next_;  ///< the group that starts the record after this one
    Record record_;
};

}  // namespace

bool looksLikeDxf(std::string_view text) {
    // The first group opens a section or is a comment.
    const std::size_t lineEnd = std::min(text.find('\n'), text.size());
    const std::string_view code = trim(text.substr(0, lineEnd));
    return code == "AutoCAD Binary DXF" || code == "999" ||
           (code == "0" && trim(text.substr(lineEnd)).starts_with("SECTION"));
}

void readDxf(std::string bytes, Load& load) {
    DxfReader(std::move(bytes), load).read();
}

}  // namespace batten::detail
