// One contender in a process of its own, which sleeps until compare.py sends it a line:
//
//   draw N       draws frame N and answers with the milliseconds that it took
//   save PATH    writes the last frame as a PNG
//   facts        answers with NAME=VALUE pairs between tabs
//
// Under the name "polylines" it serves the VTK contender instead, with the curves and the cameras.
// Its second argument names the lab's scene that it draws.
#include <chrono>
#include <cstdio>
#include <exception>
#include <functional>
#include <iostream>
#include <stdexcept>
#include <string>

#include <fmt/core.h>

#include "batten/io/png.h"
#include "contender.h"
#include "curves.h"
#include "lab/scenes.h"
#include "polylines.h"

namespace batten::bench {
namespace {

constexpr std::size_t kSegments = 100'000;

Scene strands(std::size_t factor = 1) {
    return lab::strands(factor * kSegments);
}

Camera cameraAt(const lab::Workload& workload, const std::string& frame) {
    return lab::nudged(workload.camera, kSize, std::stoi(frame));
}

RenderOptions smooth() {
    return {.size = kSize,
            .tolerance = kTolerance,
            .background = {0, 0, 0},
            .style = {.color = Color{255, 255, 255}, .width = 2}};
}

RenderOptions hairline(const std::string& backend) {
    RenderOptions options = smooth();
    options.backend = backend;
    options.antialias = false;
    options.style.width = 1;
    return options;
}

std::unique_ptr<Contender> inColor(RenderOptions options) {
    options.style.color.reset();
    return battenContender(colored(strands()), std::move(options));
}

/// All but "batten" and "cairo" draw a variation on the strands.
std::unique_ptr<Contender> contenderNamed(const std::string& name, const lab::Workload& workload) {
    const std::map<std::string, std::function<std::unique_ptr<Contender>()>> contenders{
        {"batten", [&] { return battenContender(workload.scene, workload.options); }},
        {"cairo", [&] { return cairoContender(workload.scene); }},
        {"auto-2px", [] { return battenContender(strands(), smooth()); }},
        {"auto-1px", [] { return battenContender(strands(), hairline("auto")); }},
        {"compute-1px", [] { return battenContender(strands(), hairline("compute")); }},
        {"tess-1px", [] { return battenContender(strands(), hairline("tess")); }},
        {"colors-2px", [] { return inColor(smooth()); }},
        {"colors-1px", [] { return inColor(hairline("auto")); }},
        {"textbook", [] { return textbookContender(strands()); }},
        {"refined", [] { return battenContender(refined(strands(), 10), smooth()); }},
        {"surrounded",
         [] {
             return battenContender(surrounded(strands(), 100, lab::strandsCamera()), smooth());
         }},
        {"first-100k", [] { return firstFrameContender(strands(), smooth()); }},
        {"first-1m", [] { return firstFrameContender(strands(10), smooth()); }},
        {"general", [] { return battenContender(unevenlyKnotted(strands()), smooth()); }},
        {"all-10m", [] { return battenContender(strands(100), smooth()); }},
    };
    if (!contenders.contains(name)) {
        throw std::invalid_argument(fmt::format("no contender is called '{}'", name));
    }
    return contenders.at(name)();
}

using Answers = std::map<std::string, std::function<std::string(const std::string& argument)>>;

void serve(const Answers& answers) {
    std::string argument;
    for (std::string request; std::cin >> request && std::getline(std::cin, argument);) {
        if (!answers.contains(request)) {
            throw std::invalid_argument(fmt::format("'{}' is not a request", request));
        }
        argument.erase(0, 1);
        std::cout << answers.at(request)(argument) << '\n' << std::flush;
    }
}

void serveContender(Contender& contender, const lab::Workload& workload) {
    const auto draw = [&](const std::string& frame) {
        const Camera camera = cameraAt(workload, frame);
        contender.prepare(camera);
        const auto start = std::chrono::steady_clock::now();
        contender.draw(camera);
        const std::chrono::duration<double, std::milli> time =
            std::chrono::steady_clock::now() - start;
        return std::to_string(time.count());
    };
    const auto save = [&](const std::string& path) {
        writePng(path, contender.picture());
        return "saved";
    };
    const auto facts = [&](const std::string& /*none*/) {
        std::string line;
        for (const auto& [name, value] : contender.facts()) {
            line += fmt::format("{}={}\t", name, value);
        }
        return line;
    };
    serve({{"draw", draw}, {"save", save}, {"facts", facts}});
}

std::string coordinates(const glm::dvec3& point) {
    return fmt::format("{} {} {} ", point.x, point.y, point.z);
}

/// The line has each curve between tabs: its colour, and then its vertices.
std::string polylinesOf(const lab::Workload& workload, int chords) {
    std::string line;
    for (std::size_t i = 0; i < workload.scene.size(); ++i) {
        const Color color = workload.scene.info(i).style.color.value_or(Color{255, 255, 255});
        line += coordinates({color.r, color.g, color.b});
        const CurveView curve = workload.scene.curve(i);
        // A unit of a scene that is seen from above is a pixel.
        for (const glm::dvec3& vertex :
             chords > 0 ? evenPolyline(curve, chords) : sparsePolyline(curve, kTolerance)) {
            line += coordinates(vertex);
        }
        line += '\t';
    }
    return line;
}

void servePolylines(const lab::Workload& workload) {
    const auto polylines = [&](const std::string& chords) {
        return polylinesOf(workload, std::stoi(chords));
    };
    const auto camera = [&](const std::string& frame) {
        const Camera moved = cameraAt(workload, frame);
        const bool parallel = moved.projection == Projection::Orthographic;
        return coordinates(moved.eye) + coordinates(moved.target) + coordinates(moved.up) +
               fmt::format("{} {}", moved.extent.y, parallel ? 0 : moved.fovDegrees);
    };
    const auto size = [](const std::string& /*none*/) {
        return fmt::format("{} {}", kSize.x, kSize.y);
    };
    serve({{"polylines", polylines}, {"camera", camera}, {"size", size}});
}

}  // namespace
}  // namespace batten::bench

int main(int argc, char** argv) {
    using namespace batten::bench;
    if (argc != 3) {
        std::fputs("Usage: batten_contender NAME SCENE, which bench/run does for you\n", stderr);
        return 2;
    }
    try {
        const std::string name = argv[1];
        const batten::lab::Workload workload = batten::lab::workload(argv[2]);
        if (name == "polylines") {
            servePolylines(workload);
        } else {
            serveContender(*contenderNamed(name, workload), workload);
        }
        return 0;
    } catch (const std::exception& error) {
        std::cerr << argv[1] << ": " << error.what() << '\n';
        return 1;
    }
}
