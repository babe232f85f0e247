#include "cli/render.h"

#include <filesystem>
#include <memory>
#include <string>

#include "batten/gl/headless_context.h"
#include "batten/io/png.h"
#include "batten/io/text.h"
#include "batten/render/renderer.h"
#include "cli/command.h"
#include "cli/input.h"
#include "cli/output.h"
#include "lab/report.h"

namespace batten::cli {
namespace {

struct Render {
    InputFlags input;
    ViewFlags view;
    std::string output;

    void run() const {
        if (output.empty()) {
            throw UsageError("render needs -o OUT.png");
        }
        input.protectFrom(output);
        const std::filesystem::path path = output == "-" ? "/dev/stdout" : output;
        writePng(path, renderHeadless(input.load().exhibit, view));
        if (path.has_extension() && detail::upperCase(path.extension().string()) != ".PNG") {
            report("warning", output + " holds a PNG, whatever its name says");
        }
    }
};

}  // namespace

Image renderHeadless(const gallery::Exhibit& exhibit, const ViewFlags& view) {
    const Camera camera = view.camera(exhibit);
    const HeadlessContext context;
    Renderer renderer(HeadlessContext::loader());
    Image image = renderer.render(exhibit.scene, camera, view.options(exhibit));
    reportBackend(renderer.stats());
    return image;
}

void reportBackend(const FrameStats& stats) {
    if (!stats.reason.empty()) {
        report("note", lab::autoNote(stats));
    }
}

Command renderCommand() {
    const auto self = std::make_shared<Render>();
    return {
        "render", "Draw to a PNG, without a display",
        "batten render drawing.dxf --size 1920x1080 --width 3 -o drawing.png",
        self->view.after({self->input.flags(),
                          {"Output", {outputFlag(self->output, "The PNG to write; required")}}}),
        [self] { self->run(); }};
}

}  // namespace batten::cli
