#version 450 core
// Blends the tiles that have any other piece: a work group a tile, and an invocation a pixel.
#include "bins.glsl"
#include "depth.glsl"
#include "fragment.glsl"
#include "heading.glsl"
#include "host.glsl"
#include "image.glsl"
#include "layers.glsl"

layout(local_size_x = kTileSide, local_size_y = kTileSide) in;

// Near its outline a surface is steeper still, but one pixel says little about it there.
const float kSteepest = 4.0;

struct Piece {
    Vertex a;
    Vertex b;
    vec2 limits;  // of the dot product of the chord with a pixel's offset
};

const bool kTakesBacking = true;

ivec2 texel;

Piece loadPiece(uint first, ivec2 corner) {
    Vertex a = unpackVertex(fetchVertex(first));
    Vertex b = unpackVertex(fetchVertex(first + texelsOf(a.format)));
    vec2 chord = b.pixel - a.pixel;
    vec2 past = overhangs(chord, max(drawnRadius(a), drawnRadius(b)) + 0.5, b.radius - a.radius,
                          uvec2(a.format, b.format), uvec2(a.extra, b.extra));
    vec2 limits = vec2(-past.x, past.y + length(chord)) * length(chord);
    return Piece(a, b, has(a.format, kTube) ? vec2(-1e30, 1e30) : limits);
}

// A stroke's pieces overlap for a radius past their joint, and a steep one is at another depth by
// then.
float thicknessOf(Vertex a, Vertex b, float depth) {
    float radius = max(drawnRadius(a), drawnRadius(b));
    float share = min((radius + 1.0) / max(distance(a.pixel, b.pixel), 1e-6), 1.0);
    float rise = has(a.format, kTube) ? 0.0 : share * abs(b.depth - a.depth) * pixelsPerUnit(depth);
    return 2.0 + radius + rise;
}

void blend(Piece piece) {
    vec2 pixel = vec2(texel) + 0.5 + frame.tileOrigin;
    Fragment f = fragmentOf(piece.a, piece.b, pixel);
    float along = dot(pixel - piece.a.pixel, piece.b.pixel - piece.a.pixel);
    f.color.a = along < piece.limits.x || along > piece.limits.y ? 0.0 : f.color.a;
    if (!(showsInHost(texel, f.centreDepth, f.depth, f.color.a) && f.color.a >= kInvisible)) {
        return;
    }
    Layer layer = Layer(f.color, 0.0, vec2(0.0), 0.0, piece.a.curve, 0.0);
    if (DEPTH_TESTED) {
        layer.depth = screenDepth(f.depth);
        layer.thickness = thicknessOf(piece.a, piece.b, f.depth) * depthOfPixel(layer.depth) +
                          roundingOf(layer.depth);
    }
    if ((TUBES || RIBBONS) && f.normal != vec3(0.0)) {
        float facing =
            dot(f.normal, frame.perspective ? unproject(pixel, 1.0) : vec3(0.0, 0.0, 1.0));
        layer.slope = f.normal.xy * (sign(-facing) / max(abs(facing), 1.0 / kSteepest)) *
                      depthOfPixel(layer.depth);
        layer.tie = 2e-3 * depthOfPixel(layer.depth) + roundingOf(layer.depth);
    }
    addLayer(layer);
}

uint hiddenFrom() {
    float depth = hiddenDepth();
    // A surface just behind an opaque one may still cut it within the pixel.
    float margin = TUBES || RIBBONS ? kSteepest * abs(depthOfPixel(depth)) : 0.0;
    return depth == kNoDepth                    ? kLastKey
           : DEPTH_TESTED && depth != -kNoDepth ? keyOf(depth + margin)
                                                : kFirstKey;
}

#include "walk.glsl"

void main() {
    Tile tile = fetchTile(kGeneralKernel, groupIndex());
    ivec2 place = ivec2(gl_LocalInvocationID.xy);
    texel = tile.corner + place;
    clearLayers();
    walk(tile);
    blendLayers();
    if (tile.endBlock > 0u) {
        storePixel(tile.target + place, sum, sumDepth, tile.whole && !tile.backed, tile.backed);
    }
}
