#version 450 core
#include "hairline.glsl"
#include "isoline.glsl"

void main() {
    writeHairline(packVertex(thisVertex()));
}
