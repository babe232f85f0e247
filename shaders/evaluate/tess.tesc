#version 450 core
// Sets the levels. A count above the tessellator's limit is shared among several isolines.
#include "steps.glsl"

layout(vertices = 1) out;

in uvec4 vertexJob[];
in uvec2 vertexRoom[];
in mat4 vertexPoints[];
in vec4 vertexPlace[];
in uvec4 vertexStyle[];

patch out uvec4 patchJob;
patch out uvec2 patchRoom;
patch out mat4 patchPoints;
patch out vec4 patchPlace;
patch out uvec4 patchStyle;
patch out vec2 patchLevels;  // isolines, and steps on each

const float kGuaranteedLevel = 64.0;

void main() {
    float count = float(unpackJob(vertexJob[0]).steps.count);
    float lines = ceil(count / kGuaranteedLevel);  // none discards the patch
    float stepsPerLine = ceil((count - 0.5) / max(lines, 1.0));

    patchJob = vertexJob[0];
    patchRoom = vertexRoom[0];
    patchPoints = vertexPoints[0];
    patchPlace = vertexPlace[0];
    patchStyle = vertexStyle[0];
    patchLevels = vec2(lines, stepsPerLine);
    gl_TessLevelOuter[0] = lines;
    gl_TessLevelOuter[1] = stepsPerLine;
}
