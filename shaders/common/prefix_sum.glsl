// Hillis and Steele's scan, across a work group of kGroupSize invocations.

shared uint sums[2][kGroupSize];

// The sum of `value` over this invocation and those before it. All must call it.
uint prefixSum(uint value) {
    uint lane = gl_LocalInvocationID.x;
    uint side = 0u;
    for (uint reach = 1u; reach < kGroupSize; reach *= 2u) {
        sums[side][lane] = value;
        memoryBarrierShared();
        barrier();
        value += lane >= reach ? sums[side][lane - reach] : 0u;
        side ^= 1u;
    }
    return value;
}
