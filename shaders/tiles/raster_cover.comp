#version 450 core
// The only pass for one colour. See raster.glsl.
#include "raster_piece.glsl"

uint levelAt(vec2 pixel) {
    float coverage = coverageAt(outsideAt(pixel));
    return shows(pixel, coverage) ? uint(int(coverage * 255.0 + 0.5)) : 0u;
}

uint raised(uint word, uvec4 levels) {
    uvec4 bytes = max((uvec4(word) >> uvec4(0, 8, 16, 24)) & 255u, levels) << uvec4(0, 8, 16, 24);
    return bytes.x | bytes.y | bytes.z | bytes.w;
}

void visit(vec2 pixel) {
    int word = wordOf(pixel, kCorePaint);
    if (HAIRLINES) {
        if (shows(pixel, 1.0)) {
            imageStore(paints, word, uvec4(255u));  // every piece writes the same
        }
        return;
    }
    uvec4 levels = uvec4(levelAt(pixel), levelAt(pixel + vec2(1.0, 0.0)),
                         levelAt(pixel + vec2(0.0, 1.0)), levelAt(pixel + 1.0));
    // No atomic operation takes four maxima, so swap the word in, and try again if it has changed.
    uint found = imageLoad(paints, word).x;
    uint expected;
    do {
        expected = found;
        uint wanted = raised(expected, levels);
        if (wanted != expected) {
            found = imageAtomicCompSwap(paints, word, expected, wanted);
        }
    } while (found != expected);
}

void main() {
    if (loadPiece()) {
        walk(frame.antialias ? 0.5 : 0.0, float(kCell));
    }
}
