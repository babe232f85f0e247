#include <algorithm>
#include <chrono>
#include <cstddef>
#include <filesystem>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/gl/headless_context.h"
#include "batten/io/names.h"
#include "batten/io/png.h"
#include "batten/io/write_poses.h"
#include "batten/scene/follower_list.h"
#include "batten/tessellate/framing.h"
#include "cli/command.h"
#include "cli/follower_flags.h"
#include "cli/frame_files.h"
#include "cli/headless.h"
#include "cli/input.h"
#include "cli/motion_flags.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/values.h"
#include "cli/view_flags.h"
#include "preview/animator.h"
#include "preview/film.h"

namespace batten::cli {
namespace {

constexpr auto kMostAnimationFrames = static_cast<int>(PoseWriteOptions::kMaxFrames);
constexpr detail::Names<bool, 2> kViewpoints{{{"outside", false}, {"ride", true}}};

/// Both ends are included.
struct FrameRange {
    std::size_t first = 0;
    std::size_t last = std::numeric_limits<std::size_t>::max();
};

FrameRange toFrameRange(std::string_view text) {
    const auto frame = [](std::string_view part) {
        return static_cast<std::size_t>(toInteger(part, 0, kMostAnimationFrames));
    };
    const std::vector<std::string_view> ends = split(text, '-');
    if (ends.size() > 2 || ends.front().empty()) {
        throw Error("expected frames such as 0-99, 100- or 42, but found " + detail::excerpt(text));
    }
    FrameRange range{.first = frame(ends.front())};
    range.last = ends.back().empty() ? range.last : frame(ends.back());
    if (range.last < range.first) {
        throw Error(fmt::format("frame {} comes before frame {}", range.last, range.first));
    }
    return range;
}

void reportRiders(const preview::Stage& stage, const Scene& scene, bool strict) {
    for (std::size_t i = 0; i < stage.riders().size(); ++i) {
        const preview::Rider& rider = stage.riders()[i];
        const std::string who = detail::describeFollower(scene.followers(), i);
        if (!rider.motion || (strict && !rider.meshFault.empty())) {
            throw Error(fmt::format("{}: {}", who, rider.motion ? rider.meshFault : rider.fault));
        }
        if (!rider.meshFault.empty()) {
            report("warning", fmt::format("{} is drawn as an arrow: {}", who, rider.meshFault));
        }
        if (rider.follower.dots && rider.dotStride > 1) {
            report("note", fmt::format("{} has one dot for {} frames", who, rider.dotStride));
        }
    }
}

class Animate {
public:
    std::vector<FlagGroup> flags() {
        return view_.after(motion_.after(
            {input_.flags(),
             {"Output",
              {outputFlag(output_, "An .mp4, a .gif, or PNGs such as frames/####.png; required"),
               {"--frames", "N", "How many in all (as many as the duration and --fps give)",
                [this](auto& text) {
                    frames_ = static_cast<std::size_t>(toInteger(text, 1, kMostAnimationFrames));
                }},
               {"--range", "FIRST-LAST", "Draw only these frames, counted from 0",
                [this](auto& text) { range_ = toFrameRange(text); }},
               {"--view", detail::choices(kViewpoints), "From the camera, or from the follower",
                [this](auto& text) { riding_ = detail::choose(kViewpoints, text); }},
               {"--inset", "", "Show the other view in a corner",
                [this](auto& /*text*/) { inset_ = true; }}}},
             look_.flags()}));
    }

    void run() const {
        const std::optional<preview::FilmFormat> format = filmFormat();
        input_.protectFrom(output_);
        gallery::Exhibit exhibit = input_.load().exhibit;
        const std::size_t index = motion_.apply(exhibit, frames_);
        std::vector<Follower> followers = exhibit.scene.followers();
        look_.apply(followers[index]);
        exhibit.scene.setFollowers(std::move(followers));

        preview::Stage stage;
        stage.update(exhibit.scene);
        if (frames_) {
            stage.setFrameCount(index, *frames_);
        }
        reportRiders(stage, exhibit.scene, input_.readOptions().strict);
        const Motion& motion = *stage.riders()[index].motion;
        const std::size_t count = frames_.value_or(motion.frameCount());
        const FrameRange range = rangeWithin(count);

        RenderOptions options = view_.options(exhibit);
        checkPictureSize(options.size);
        const Camera camera = outsideCamera(exhibit, stage);
        std::optional<preview::Film> film;
        if (format) {
            options.background.a = 255;
            const double rate =
                frames_ && count > 1 ? 1 / motion.frameTime(1, count) : motion.settings().frameRate;
            film.emplace(output_,
                         preview::FilmOptions{*format, options.size, rate, options.background});
        } else {
            prepareToWrite(framePath(output_, range.first, count));
        }

        const HeadlessContext context;
        preview::Animator animator(HeadlessContext::loader(), exhibit.scene, stage,
                                   {camera, options, index, riding_, inset_});
        ProgressLine line;
        const auto start = std::chrono::steady_clock::now();
        for (std::size_t frame = range.first; frame <= range.last; ++frame) {
            const Image image = animator.frame(motion.frameTime(frame, count));
            film ? film->add(image) : writePng(framePath(output_, frame, count), image);
            const std::size_t done = frame + 1 - range.first;
            const std::size_t left = range.last - frame;
            const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
            line.update(
                fmt::format("drawn {} of {} frames, about {:.0f} s to go", done, done + left,
                            spent.count() * static_cast<double>(left) / static_cast<double>(done)));
        }
        if (film) {
            film->finish();
        }
    }

private:
    /// Nothing for PNGs.
    [[nodiscard]] std::optional<preview::FilmFormat> filmFormat() const {
        const std::string extension =
            detail::upperCase(std::filesystem::path(output_).extension().string());
        if (extension == ".PNG") {
            return std::nullopt;
        }
        if (extension != ".MP4" && extension != ".GIF") {
            throw UsageError("animate needs -o with a name that ends in .png, .mp4 or .gif");
        }
        return extension == ".GIF" ? preview::FilmFormat::Gif : preview::FilmFormat::Mp4;
    }

    [[nodiscard]] FrameRange rangeWithin(std::size_t count) const {
        if (range_.first >= count) {
            throw Error(fmt::format("there is no frame {}: the motion has {}, counted from 0",
                                    range_.first, count));
        }
        const FrameRange range{range_.first, std::min(range_.last, count - 1)};
        if (range.last - range.first >= PoseWriteOptions::kMaxFrames) {
            throw Error(fmt::format(
                "the motion has {} frames, which is too many: give --frames, --fps or --range",
                count));
        }
        return range;
    }

    /// Unless the flags give a camera, it leaves room for the models.
    [[nodiscard]] Camera outsideCamera(const gallery::Exhibit& exhibit,
                                       const preview::Stage& stage) const {
        const Camera camera = view_.camera(exhibit);
        if (view_.cameraGiven()) {
            return camera;
        }
        const RenderOptions options = view_.options(exhibit);
        Box box = detail::framingBox(exhibit.scene, options.style);
        for (const preview::Rider& rider : stage.riders()) {
            const double room = rider.model->radius * rider.size / 2;  // the margin has the rest
            box.add({rider.bounds.min - room, rider.bounds.max + room});
        }
        return framed(camera, box, options.size);
    }

    InputFlags input_;
    MotionFlags motion_;
    FollowerFlags look_;
    ViewFlags view_;
    std::string output_;
    std::optional<std::size_t> frames_;
    FrameRange range_;
    bool riding_ = false;
    bool inset_ = false;
};

}  // namespace

Command animateCommand() {
    const auto self = std::make_shared<Animate>();
    return {"animate", "Draw followers riding their paths, as PNG frames, an MP4 or a GIF",
            "batten animate flight.json --duration 6 --inset -o flight.mp4", self->flags(),
            [self] { self->run(); }};
}

}  // namespace batten::cli
