// A batch draws runs of consecutive patches, which it numbers from zero as slots.

struct Run {
    uint firstSlot;
    uint firstPatch;
};

layout(std430, binding = 4) readonly restrict buffer Runs { Run runs[]; };

uint patchInSlot(uint slot) {
    int low = 0;
    int high = runs.length();
    while (high - low > 1) {
        int middle = (low + high) / 2;
        if (runs[middle].firstSlot <= slot) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return runs[low].firstPatch + (slot - runs[low].firstSlot);
}
