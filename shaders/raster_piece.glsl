// One invocation a piece, which walks the pixels near it. The includer defines visit().
#include "color.glsl"
#include "depth.glsl"
#include "raster.glsl"
#include "stored_vertices.glsl"
#include "work.glsl"

layout(binding = 15) uniform usamplerBuffer pieceIndices;

// `t` is the fraction of the way along the piece on screen, and `outside` the distance past its edge.
void visit(Vertex a, Vertex b, ivec2 pixel, float t, float outside);

// False for the spare invocations at the end of the dispatch.
bool loadPiece(out Vertex a, out Vertex b) {
    uint piece = gl_GlobalInvocationID.x + gl_WorkGroupID.y * gl_NumWorkGroups.x * kGroupSize;
    uint count = texelFetch(workWords, 0).x / kIndicesPerPiece;
    int vertex = int(texelFetch(pieceIndices, int(min(piece, count - 1u))).x);
    a = unpackVertex(fetchVertex(vertex));
    b = unpackVertex(fetchVertex(vertex + 1));
    return piece < count;
}

// Visits every pixel of the tile whose centre lies within `fringe` of the piece's edge, in columns
// across its longer axis.
void walk(Vertex a, Vertex b, float fringe) {
    vec2 chord = b.pixel - a.pixel;
    bool steep = abs(chord.y) > abs(chord.x);
    vec2 start = a.pixel - frame.tileOrigin - 0.5;  // pixel centres are whole numbers
    vec2 size = frame.tileSize;
    chord = steep ? chord.yx : chord;
    start = steep ? start.yx : start;
    size = steep ? size.yx : size;

    float radius = drawnRadius(a);
    float growth = RICH ? drawnRadius(b) - radius : 0.0;
    float reach = radius + max(growth, 0.0) + fringe;
    float slope = chord.x != 0.0 ? chord.y / chord.x : 0.0;
    float halfColumn = reach * sqrt(1.0 + slope * slope);
    vec2 toFraction = chord / max(dot(chord, chord), 1e-20);
    float x = max(ceil(start.x + min(chord.x, 0.0) - reach), 0.0);
    float lastX = min(start.x + max(chord.x, 0.0) + reach, size.x - 1.0);

    // One loop over columns and rows together keeps the invocations of a SIMD group in step.
    float y = 1.0;
    float lastY = 0.0;
    for (x -= 1.0; y <= lastY || x + 1.0 <= lastX; y += 1.0) {
        if (y > lastY) {
            x += 1.0;
            float middle = start.y + slope * (x - start.x);
            y = max(ceil(middle - halfColumn), 0.0);
            lastY = min(middle + halfColumn, size.y - 1.0);
        }
        vec2 offset = vec2(x, y) - start;
        float t = clamp(dot(offset, toFraction), 0.0, 1.0);
        float outside = distance(offset, t * chord) - (radius + t * growth);
        if (y <= lastY && outside <= fringe) {
            visit(a, b, ivec2(steep ? vec2(y, x) : vec2(x, y)), t, outside);
        }
    }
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
