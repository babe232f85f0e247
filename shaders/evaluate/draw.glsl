// The slots in hand, and where their vertices and strips go. See Draw in draw.h.
#include "layout.glsl"

layout(location = 0) uniform uvec4 drawSlots;  // firstSlot, slotCount, maxPieces, firstStrip
layout(location = 1) uniform uint baseTexel;

#define firstSlot drawSlots.x
#define slotCount drawSlots.y
#define maxPieces drawSlots.z

uint firstStripOf(uint slot) {
    return drawSlots.w + (slot - firstSlot) * (maxPieces / kStripSize + 1u);
}
