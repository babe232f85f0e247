#version 450 core
// Turns each line from the tessellator into a piece's quad.
#include "quad.glsl"

layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;

in Evaluated {
    uvec4 place, style, along, across, corner;
    uint index;
} evaluated[];

PackedVertex received(int i) {
    return PackedVertex(evaluated[i].place, evaluated[i].style, evaluated[i].along,
                        evaluated[i].across, evaluated[i].corner);
}

void main() {
    if (evaluated[0].style.y == kNoCurve || evaluated[1].style.y == kNoCurve) {
        return;
    }
    // A tessellator may run a line either way.
    bool forward = evaluated[0].index < evaluated[1].index;
    PackedVertex first = received(0);
    PackedVertex second = received(1);
    PackedVertex a = forward ? first : second;
    PackedVertex b = forward ? second : first;
    Quad quad = quadAround(unpackVertex(a), unpackVertex(b));
    for (uint corner = 0u; corner < 4u; ++corner) {
        writeCorner(quad, corner, a, b);
        EmitVertex();
    }
}
