// The slots in hand, and where their vertices and strips go. See Draw in draw.h.
#include "layout.glsl"

layout(location = 0) uniform uvec4 sentSlots;
layout(location = 1) uniform uint sentBase;

uint firstSlot = sentSlots.x;
uint slotCount = sentSlots.y;
uint maxPieces = sentSlots.z;
uint firstStrip = sentSlots.w;
uint baseTexel = sentBase;

const uint kSlotsInStrip = PACKED ? 8u : 1u;

uint firstStripOf(uint slot) {
    return firstStrip + (slot - firstSlot) / kSlotsInStrip * (maxPieces / kStripSize + 1u);
}
