// One invocation a piece, which walks the pixels near it. The includer defines visit().
#include "color.glsl"
#include "depth.glsl"
#include "raster.glsl"
#include "stored_vertices.glsl"
#include "work.glsl"

layout(binding = 15) uniform usamplerBuffer pieceIndices;

// `t` is the fraction of the way along the piece on screen, and `outside` the distance past its edge.
void visit(Vertex a, Vertex b, int pixel, float t, float outside);

// False for the spare invocations at the end of the dispatch.
bool loadPiece(out Vertex a, out Vertex b) {
    uint piece = gl_GlobalInvocationID.x + gl_WorkGroupID.y * gl_NumWorkGroups.x * kGroupSize;
    uint count = texelFetch(workTexels, 0).x / kIndicesPerPiece;
    int vertex = int(texelFetch(pieceIndices, int(min(piece, count - 1u))).x);
    a = unpackVertex(fetchVertex(vertex));
    b = unpackVertex(fetchVertex(vertex + 1));
    return piece < count;
}

// A piece in pixels from the tile's first centre, with x along its longer axis.
struct Walk {
    bool steep;
    vec2 start;
    vec2 chord;
    vec2 last;  // the tile's last pixel
    float slope;
};

Walk walkOf(Vertex a, Vertex b) {
    vec2 chord = b.pixel - a.pixel;
    vec2 start = a.pixel - frame.tileOrigin - 0.5;
    vec2 last = frame.tileSize - 1.0;
    bool steep = abs(chord.y) > abs(chord.x);
    Walk w = steep ? Walk(true, start.yx, chord.yx, last.yx, 0.0) : Walk(false, start, chord, last, 0.0);
    w.slope = w.chord.x != 0.0 ? w.chord.y / w.chord.x : 0.0;
    return w;
}

// A hairline is the nearest pixel in each column, as OpenGL's own lines are.
void walkHairline(Vertex a, Vertex b) {
    Walk w = walkOf(a, b);
    // An end within a pixel's diamond takes that pixel, or a turn from columns to rows could miss it.
    vec2 offCentre = abs(fract(w.start + w.chord + 0.5) - 0.5);
    vec2 caps = 0.5 * vec2(a.dashPattern != 0u, b.dashPattern != 0u || offCentre.x + offCentre.y < 0.5);
    vec2 ends = w.chord.x >= 0.0 ? vec2(-caps.x, w.chord.x + caps.y) : vec2(w.chord.x - caps.y, caps.x);
    float x = max(ceil(w.start.x + ends.x - 0.01), 0.0);
    float lastX = min(w.start.x + ends.y + 0.01, w.last.x);
    float toFraction = w.chord.x != 0.0 ? 1.0 / w.chord.x : 0.0;
    do {
        float y = floor(w.start.y + w.slope * (x - w.start.x) + 0.5);
        if (x <= lastX && y >= 0.0 && y <= w.last.y) {
            visit(a, b, pixelIndex(w.steep ? vec2(y, x) : vec2(x, y)), clamp((x - w.start.x) * toFraction, 0.0, 1.0), -0.5);
        }
    } while (++x <= lastX);
}

// Visits each pixel of the tile whose centre lies within `fringe` of the piece's edge.
void walk(Vertex a, Vertex b, float fringe) {
    if (HAIRLINES) {
        walkHairline(a, b);
        return;
    }
    Walk w = walkOf(a, b);
    float radius = drawnRadius(a);
    float growth = RICH ? drawnRadius(b) - radius : 0.0;
    float reach = radius + max(growth, 0.0) + fringe;
    float secant = sqrt(1.0 + w.slope * w.slope);
    vec2 toFraction = w.chord / max(dot(w.chord, w.chord), 1e-20);

    // Where the curve goes on, the disc at the end of the piece before has painted what lies behind.
    bool goesOn = a.format >> kEndShift == kSmoothEnd && growth == 0.0;
    float behind = goesOn ? reach * abs(w.slope) / secant + 0.02 : reach;
    float leastFraction = goesOn ? -0.02 * length(toFraction) : -1e30;
    vec2 ends = w.chord.x >= 0.0 ? vec2(-behind, w.chord.x + reach) : vec2(w.chord.x - reach, behind);
    float x = max(ceil(w.start.x + ends.x), 0.0) - 1.0;
    float lastX = min(w.start.x + ends.y, w.last.x);

    // One loop over columns and rows together keeps the invocations of a SIMD group in step.
    float y = 1.0;
    float lastY = 0.0;
    do {
        if (y > lastY) {
            x += 1.0;
            float middle = w.start.y + w.slope * (x - w.start.x);
            y = max(ceil(middle - reach * secant), 0.0);
            lastY = x <= lastX ? min(middle + reach * secant, w.last.y) : -1.0;
        }
        vec2 offset = vec2(x, y) - w.start;
        float fraction = dot(offset, toFraction);
        float t = clamp(fraction, 0.0, 1.0);
        float outside = distance(offset, t * w.chord) - (radius + t * growth);
        if (y <= lastY && outside <= fringe && fraction >= leastFraction) {
            visit(a, b, pixelIndex(w.steep ? vec2(y, x) : vec2(x, y)), t, outside);
        }
    } while (++y <= lastY || x + 1.0 <= lastX);
}

// What decides the owner: greater is nearer. With depth it has 24 bits of that, then the curve's
// low 8, which break ties and tell a curve's own pieces from others'.
uint ownerKey(Vertex a, Vertex b, float t) {
    if (!DEEP) {
        return a.curve + 1u;
    }
    float depth = storedDepth(a.depth + (b.depth - a.depth) * spatialFraction(a, b, t));
    return ((0xffffffu - uint(depth * 16777214.0)) << 8) | (a.curve & 255u);
}
