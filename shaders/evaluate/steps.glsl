// Where a segment is cut into pieces. Twin: steps.h.

struct Steps {
    uint count;
    uint quarters;  // the pieces in each quarter of the parameter, a byte each; 0 for even steps
};

// The parameter of vertex i, from 0 to steps.count.
float parameterOf(Steps steps, uint i) {
    if (i == steps.count) {
        return 1.0;
    }
    if (steps.quarters == 0u) {
        return float(i) / float(steps.count);
    }
    float t = 0.0;
    for (int quarter = 0; quarter < 4; ++quarter) {
        uint pieces = bitfieldExtract(steps.quarters, 8 * quarter, 8);
        uint taken = min(i, pieces);
        t += float(int(taken)) * (0.25 / float(int(pieces)));
        i -= taken;
    }
    return t;
}

// What one slot draws. At level 0 that is a patch. Above it, it is the chunk that starts with the
// patch, in steps of 2^level segments, and steps.quarters holds its count of segments.
struct Job {
    uint patchIndex;
    Steps steps;
    uint level;
    uint curve;
};

uvec4 packJob(Job job) {
    return uvec4(job.patchIndex, job.steps.count | (job.level << 16), job.steps.quarters,
                 job.curve);
}

Job unpackJob(uvec4 words) {
    return Job(words.x, Steps(words.y & 0xffffu, words.z), LOD ? words.y >> 16 : 0u, words.w);
}
