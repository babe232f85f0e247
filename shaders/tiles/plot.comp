#version 450 core
// Draws hairlines of one colour. No order can show, so they need no lists: one invocation a strip
// stores its pixels.
#include "columns.glsl"
#include "image.glsl"

layout(local_size_x = 64) in;

layout(location = 0) uniform uint sentStrips;
uint strips = sentStrips;

void plot(vec2 start, vec2 chord, uvec2 formats) {
    Columns columns = columnsOf(start, chord, formats);
    float column = ceil(columns.range.x);
    float row = dot(start, columns.other) + kOffBorder + 0.5;
    do {
        float along = column - dot(start, columns.axis);
        vec2 pixel = column * columns.axis + floor(row + along * columns.slope) * columns.other;
        if (column <= columns.range.y) {
            imageStore(colorImage, ivec2(pixel), uvec4(frame.onlyColor));
        }
    } while (++column <= columns.range.y);
}

void main() {
    uint index = groupIndex() * kGroupSize + gl_LocalInvocationID.x;
    Strip strip = fetchStrip(min(index, strips - 1u));
    if (index >= strips || strip.pieces == 0u) {
        return;
    }
    PackedVertex a = fetchVertex(strip.firstTexel);
    do {
        strip.firstTexel += uint(VERTEX_TEXELS);
        PackedVertex b = fetchVertex(strip.firstTexel);
        vec2 start = unpackPlace(a.place).xy;
        if (b.place.w < kAfterGap) {
            plot(start - frame.tileOrigin - 0.5, unpackPlace(b.place).xy - start,
                 uvec2(a.style.z, b.style.z));
        }
        a = b;
    } while (--strip.pieces > 0u);
}
