// The vertex that the tessellator asks an evaluation shader for.
#include "evaluate.glsl"
#include "handover.glsl"

layout(isolines, equal_spacing) in;

patch in uvec4 patchJob;
patch in uvec2 patchRoom;
patch in mat4 patchPoints;
patch in vec4 patchPlace;
patch in uvec4 patchStyle;
patch in vec2 patchLevels;

// The last isoline may have spare steps, whose indices lie past the count.
uint vertexIndex() {
    // The tessellator's coordinates are only near multiples of the step, so snap them.
    vec2 grid = floor(gl_TessCoord.yx * patchLevels + 0.5);
    return uint(grid.x * patchLevels.y + grid.y);
}

Vertex thisVertex() {
    Job job = unpackJob(patchJob);
    if (kHandsOver) {
        takeOver(patchPoints, patchPlace, patchStyle);
    } else {
        loadSegment(job.patchIndex);
    }
    Vertex v = vertexOfJob(job, min(vertexIndex(), job.steps.count));
    v.curve = vertexIndex() > job.steps.count ? kNoCurve : v.curve;
    return v;
}
