// One invocation a piece, which walks the cells near it: pixels, or squares of pixels.
#include "hit.glsl"
#include "host.glsl"
#include "raster.glsl"
#include "stored_vertices.glsl"
#include "work.glsl"

layout(binding = 15) uniform usamplerBuffer pieceIndices;

// The piece in hand, in pixels from the centre of the tile's first one.
struct Piece {
    Vertex a;
    Vertex b;
    vec2 start;
    vec2 chord;
    vec2 toFraction;  // its dot product with an offset is the fraction of the way along
    float radius;
    float growth;
} piece;

// The includer defines what happens in a cell, given by its first pixel.
void visit(vec2 pixel);

// False for the spare invocations at the end of the dispatch.
bool loadPiece() {
    uint index = gl_GlobalInvocationID.x + gl_WorkGroupID.y * gl_NumWorkGroups.x * kGroupSize;
    uint count = texelFetch(workTexels, 0).x;
    int vertex = int(texelFetch(pieceIndices, int(min(index, count - 1u))).x);
    Vertex a = unpackVertex(fetchVertex(vertex));
    Vertex b = unpackVertex(fetchVertex(vertex + 1));
    vec2 chord = b.pixel - a.pixel;
    piece =
        Piece(a, b, a.pixel - frame.tileOrigin - 0.5, chord, chord / max(dot(chord, chord), 1e-20),
              drawnRadius(a), RICH ? drawnRadius(b) - drawnRadius(a) : 0.0);
    return index < count;
}

// The fraction of the way along the piece, on screen, of the point nearest to a pixel.
float fractionAt(vec2 pixel) {
    return clamp(dot(pixel - piece.start, piece.toFraction), 0.0, 1.0);
}

float depthAt(vec2 pixel) {
    float along = spatialFraction(piece.a, piece.b, fractionAt(pixel));
    return piece.a.depth + (piece.b.depth - piece.a.depth) * along;
}

bool shows(vec2 pixel, float opacity) {
    float depth = HOSTED ? depthAt(pixel) : 0.0;
    return showsInHost(ivec2(pixel), depth, depth, opacity);
}

// How far a pixel lies past the piece's edge. A hairline visits only pixels that it covers.
float outsideAt(vec2 pixel) {
    float t = fractionAt(pixel);
    return HAIRLINES
               ? -0.5
               : distance(pixel - piece.start, t * piece.chord) - (piece.radius + t * piece.growth);
}

// Walks go along the piece's longer axis, which they call x.
vec2 swapIfSteep(vec2 v) {
    return abs(piece.chord.y) > abs(piece.chord.x) ? v.yx : v;
}

// A hairline is the nearest pixel in each column, as OpenGL's own lines are.
void walkHairline() {
    vec2 start = swapIfSteep(piece.start);
    vec2 chord = swapIfSteep(piece.chord);
    vec2 last = swapIfSteep(frame.tileSize - 1.0);
    float slope = chord.x != 0.0 ? chord.y / chord.x : 0.0;

    // An end within a pixel's diamond takes that pixel, or a turn from columns to rows could miss
    // it.
    vec2 offCentre = abs(fract(start + chord + 0.5) - 0.5);
    bvec2 isRound = equal(uvec2(piece.a.format, piece.b.format) >> kEndShift, uvec2(kRoundEnd));
    vec2 caps = 0.5 * vec2(isRound.x, isRound.y || offCentre.x + offCentre.y < 0.5);
    vec2 ends = start.x +
                (chord.x >= 0.0 ? vec2(-caps.x, chord.x + caps.y) : vec2(chord.x - caps.y, caps.x));
    float x = max(ceil(ends.x - 0.01), 0.0);
    float lastX = min(ends.y + 0.01, last.x);
    do {
        float y = floor(start.y + slope * (x - start.x) + 0.5);
        if (x <= lastX && y >= 0.0 && y <= last.y) {
            visit(swapIfSteep(vec2(x, y)));
        }
    } while (++x <= lastX);
}

// Visits each cell of the tile that may hold a pixel within `fringe` of the piece's edge.
void walk(float fringe, float cell) {
    if (HAIRLINES) {
        walkHairline();
        return;
    }
    // From here on lengths are in cells, whose centres are whole numbers.
    float spread = 0.5 * (cell - 1.0) / cell;  // from a cell's centre to its pixels'
    vec2 start = swapIfSteep(piece.start) / cell - spread;
    vec2 chord = swapIfSteep(piece.chord) / cell;
    vec2 last = swapIfSteep(frame.tileSize - 1.0) / cell;
    float reach = (piece.radius + max(piece.growth, 0.0) + fringe) / cell;
    float slope = chord.x != 0.0 ? chord.y / chord.x : 0.0;
    float secant = sqrt(1.0 + slope * slope);
    float halfColumn = reach * secant + spread * (1.0 + abs(slope));

    // Where the curve goes on, the disc at the end of the piece before covers what lies behind.
    bool goesOn = piece.a.format >> kEndShift == kSmoothEnd && piece.growth == 0.0;
    float behind = goesOn ? reach * abs(slope) / secant + 0.02 : reach;
    vec2 ends =
        start.x + (chord.x >= 0.0 ? vec2(-behind, chord.x + reach) : vec2(chord.x - reach, behind));
    float x = max(ceil(ends.x - spread), 0.0) - 1.0;
    float lastX = min(ends.y + spread, last.x);

    // One loop over columns and rows together keeps the invocations of a SIMD group in step.
    float y = 1.0;
    float lastY = 0.0;
    do {
        if (y > lastY) {
            x += 1.0;
            float middle = start.y + slope * (x - start.x);
            y = max(ceil(middle - halfColumn), 0.0);
            lastY = x <= lastX ? min(middle + halfColumn, last.y) : -1.0;
        }
        if (y <= lastY) {
            visit(cell * swapIfSteep(vec2(x, y)));
        }
    } while (++y <= lastY || x + 1.0 <= lastX);
}
