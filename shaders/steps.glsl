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
        t += 0.25 * float(taken) / float(pieces);
        i -= taken;
    }
    return t;
}
