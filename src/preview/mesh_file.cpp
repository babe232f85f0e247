#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <system_error>
#include <utility>

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include "batten/error.h"
#include "batten/io/encoding.h"
#include "batten/io/input_file.h"
#include "batten/io/obj/statements.h"
#include "batten/io/obj/vertices.h"
#include "batten/spline/box.h"
#include "batten/tessellate/vector_math.h"
#include "preview/model.h"

namespace batten::preview {
namespace {

using Face = std::vector<glm::dvec3>;

std::string meshText(const std::filesystem::path& path) {
    // A scene file can name any path, and a pipe or a device might never end.
    std::error_code failure;
    if (!std::filesystem::is_regular_file(path, failure)) {
        throw Error("cannot read it: " + (failure ? failure.message() : "it is not a plain file"));
    }
    return detail::decodeText(detail::InputFile(std::filesystem::absolute(path)).all()).utf8;
}

/// Appends a face's triangles. It cuts off ears, corners that are convex and hold no other, since a
/// fan would fill the notches of a concave face.
void triangulate(Face face, std::vector<glm::dvec3>& corners) {
    constexpr std::size_t kMostForEars = 512;  // finding them can take cubic time
    glm::dvec3 normal(0);
    for (std::size_t i = 2; i < face.size(); ++i) {
        normal += glm::cross(face[i - 1] - face[0], face[i] - face[0]);
    }
    const auto turn = [&](const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c) {
        return glm::dot(glm::cross(b - a, c - a), normal);
    };
    const auto isEar = [&](const glm::dvec3& a, const glm::dvec3& b, const glm::dvec3& c) {
        return turn(a, b, c) >= 0 && std::ranges::none_of(face, [&](const glm::dvec3& p) {
                   return turn(a, b, p) > 0 && turn(b, c, p) > 0 && turn(c, a, p) >= 0 && p != a &&
                          p != c;
               });
    };
    std::size_t misses = 0;
    for (std::size_t i = 0; face.size() > 3 && face.size() <= kMostForEars && misses < face.size();
         i = (i + 1) % face.size()) {
        const glm::dvec3 before = face[(i + face.size() - 1) % face.size()];
        const glm::dvec3 after = face[(i + 1) % face.size()];
        if (isEar(before, face[i], after)) {
            corners.insert(corners.end(), {before, face[i], after});
            face.erase(face.begin() + static_cast<std::ptrdiff_t>(i));
            misses = 0;
        } else {
            ++misses;
        }
    }
    for (std::size_t i = 2; i < face.size(); ++i) {
        corners.insert(corners.end(), {face[0], face[i - 1], face[i]});
    }
}

std::vector<glm::dvec3> triangleCorners(std::string_view text) {
    const detail::obj::Vertices vertices(text, [](double /*done*/) {});
    std::vector<glm::dvec3> corners;
    std::size_t seen = 0;
    for (detail::obj::Statements statements(text); statements.next();) {
        seen += statements.keyword() == "v" ? 1U : 0U;
        if (statements.keyword() != "f") {
            continue;
        }
        try {
            Face face;
            for (const std::string_view word : statements.arguments()) {
                face.push_back(vertices[vertices.indexOf(word, seen)].position);
            }
            if (face.size() < 3) {
                throw Error(fmt::format("a face needs 3 vertices, but this has {}", face.size()));
            }
            triangulate(std::move(face), corners);
        } catch (const Error& error) {
            throw Error(fmt::format("line {}: {}", statements.line(), error.what()));
        }
    }
    return corners;
}

Model fittedModel(std::span<const glm::dvec3> corners) {
    if (corners.empty()) {
        throw Error("it has no faces, which are the f statements of an OBJ file");
    }
    Box box;
    for (const glm::dvec3& corner : corners) {
        box.add(corner);
    }
    const double side = detail::largestMagnitude(box.size());
    if (!std::isnormal(side)) {
        throw Error(fmt::format("its faces cannot be scaled, since they are {} across", side));
    }
    Model model;
    model.vertices.reserve(corners.size());
    for (const glm::dvec3& corner : corners) {
        const glm::dvec3 position = (corner - box.center()) / side;
        model.vertices.push_back({position});
        model.radius = std::max(model.radius, glm::length(position));
    }
    return model;
}

}  // namespace

Model readMesh(const std::filesystem::path& path) {
    try {
        return fittedModel(triangleCorners(meshText(path)));
    } catch (const Error& error) {
        throw Error(fmt::format("{}: {}", path.string(), error.what()));
    }
}

}  // namespace batten::preview
