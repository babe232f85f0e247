#version 450 core
// One work group a bin whose list was blended in parts: lays them under one another. The nearest
// part's depth stands for all.
#include "bins.glsl"
#include "image.glsl"

layout(local_size_x = 16, local_size_y = 16) in;

void stackPixel(uint bin, ivec2 within) {
    ivec2 tile = within / kTileSide;
    int bit = tile.y * kTilesAcross + tile.x;
    uint tiles = 0u;
    for (uint kind = 0u; kind < kKinds; ++kind) {
        tiles |= bins[bin].kinds[kind][bit / 32];
    }
    if (!has(tiles, 1u << (bit % 32))) {
        return;  // no part has written it
    }
    uint parts = partsFor(bins[bin].count);
    uint firstSpare = bins[bin].firstSpare;
    vec4 sum = vec4(0.0);
    for (uint part = 0u; part < parts; ++part) {
        ivec2 corner = part == 0u ? binCorner(bin) : spareCorner(firstSpare + part - 1u);
        vec4 color = unpackColor(imageLoad(colorImage, corner + within).x);
        sum += (1.0 - sum.a) * color.a * vec4(color.rgb, 1.0);
    }
    storePixel(binCorner(bin) + within, sum, 0.0, true, false);
}

void main() {
    uint bin = fetchListed(listOf(kKernels) + gl_WorkGroupID.x);
    for (int quarter = 0; quarter < 4; ++quarter) {
        stackPixel(bin, ivec2(gl_LocalInvocationID.xy) + 16 * ivec2(quarter & 1, quarter >> 1));
    }
}
