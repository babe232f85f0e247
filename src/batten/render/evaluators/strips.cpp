#include "batten/render/evaluators/strips.h"

#include <cstring>

#include "batten/render/bindings.h"

namespace batten::detail {

void Strips::bind(std::size_t texels, std::size_t strips, bool shortTextures) {
    // Whatever read or wrote them last must be done before they are written again.
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    vertices_.grow(texels * kTexelBytes);
    strips_.grow(strips * sizeof(StripRecord));
    strips_.bind(GL_SHADER_STORAGE_BUFFER, binding::kStrips);
    if (shortTextures) {
        vertices_.bind(GL_SHADER_STORAGE_BUFFER, binding::kVertices);
        return;
    }
    vertices_.bindImage(image::kVertices, GL_RGBA32UI);
    vertices_.bindTexels(texels::kVertices, GL_RGBA32UI);
    strips_.bindTexels(texels::kStrips, GL_RG32UI);
}

void Strips::clear(const Draw& draw) const {
    strips_.fillWithZeros(draw.firstStrip * sizeof(StripRecord),
                          draw.strips() * sizeof(StripRecord));
}

void Strips::readBack(const Draw& draw, std::vector<Piece>& pieces) const {
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
    std::vector<StripRecord> strips(draw.strips());
    std::vector<std::byte> vertices(draw.count * draw.batch->slotTexels() * kTexelBytes);
    strips_.read(std::as_writable_bytes(std::span(strips)));
    vertices_.read(vertices);
    for (const StripRecord& strip : strips) {
        const auto vertex = [&](std::size_t i) {
            const std::size_t texel = strip.firstTexel + i * draw.batch->vertexTexels;
            VertexRecord record;
            std::memcpy(static_cast<void*>(&record), &vertices.at(texel * kTexelBytes),
                        kPlainVertexTexels * kTexelBytes);
            return record;
        };
        for (std::size_t i = 0; i < strip.pieces; ++i) {
            pieces.push_back({vertex(i).curve, vertex(i).pixel, vertex(i + 1).pixel});
        }
    }
}

}  // namespace batten::detail
