// A stroke one pixel wide with hard edges is the one kind of line that core OpenGL promises, and
// costs a third of a quad's set-up.
#include "depth.glsl"
#include "vertex.glsl"

flat out uvec4 startPlace, startStyle;  // as in piece.glsl, but each vertex has only its own
out float lineDepth;

void writeHairline(PackedVertex p) {
    Vertex v = unpackVertex(p);
    gl_Position = clipPosition(v.pixel + unpackHalf2x16(v.extra));
    startPlace = p.place;
    startStyle = p.style;
    lineDepth = screenDepth(v.depth);
}
