// Stores a vertex. For tiles it first works out once what many tiles would need.
#include "color.glsl"
#include "heading.glsl"
#include "stored_reach.glsl"
#include "strips.glsl"

// The strand kernel lights a tube itself.
uint bakedColor(Vertex v) {
    v.format &= has(v.format, kTube) ? ~kLit : ~0u;
    return packColor(colorAlong(v, v, 0.0, vec3(0.0), v.pixel));
}

void storeVertex(uint texel, Vertex v, bool afterGap) {
    if (TILED && RICH) {
        uint color = LIT || MAPPED ? bakedColor(v) : v.color;
        v.extra |= has(v.format, kDashed) ? 0u : color & ~kHeadingMask;
        v.format |= kStoresReach ? reachBits(v) : 0u;
    }
    PackedVertex p = packVertex(v);
    storeTexel(texel, p.place | uvec4(0u, 0u, 0u, afterGap ? kAfterGap : 0u));
    storeTexel(texel + 1u, p.style);
    if (VERTEX_TEXELS > 2) {
        storeTexel(texel + 2u, p.along);
    }
    if (VERTEX_TEXELS > 3) {
        storeTexel(texel + 3u, p.across);
    }
    if (VERTEX_TEXELS > 4) {
        storeTexel(texel + 4u, p.corner);
    }
}
