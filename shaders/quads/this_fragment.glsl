// What the piece of a fragment shader's quad gives its pixel.
#include "fragment.glsl"
#include "host.glsl"

#define PIECE_DIRECTION in
#include "piece.glsl"

// The overlay that marks both ends of every piece.
Fragment dotFragment(Vertex a, Vertex b, vec2 pixel) {
    float nearest = min(distance(pixel, a.pixel), distance(pixel, b.pixel));
    return Fragment(vec4(1.0, 0.45, 0.2, coverageAt(nearest - frame.dotRadius)), a.depth, a.depth,
                    vec3(0.0));
}

Fragment thisFragment() {
    Vertex a =
        unpackVertex(PackedVertex(startPlace, startStyle, startAlong, startAcross, uvec4(0u)));
    Vertex b = unpackVertex(
        PackedVertex(endPlace, RICH ? endStyle : startStyle, endAlong, endAcross, endCorner));
    vec2 pixel = gl_FragCoord.xy + frame.tileOrigin;
    Fragment f = DOTS ? dotFragment(a, b, pixel) : fragmentOf(a, b, pixel);
    bool shows = showsInHost(ivec2(gl_FragCoord.xy), f.centreDepth, f.depth, f.color.a);
    f.color.a = shows ? f.color.a : 0.0;
    return f;
}
