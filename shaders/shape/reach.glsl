// Bounds the paint around a vertex. reachOnScreen in clipper.cpp bounds this in turn.
#include "outline.glsl"

// Half a pixel for anti-aliasing, and a little for the rasteriser's snapping.
const float kFringe = 0.57;

// How far from a vertex its tube, ribbon, cap or join can reach, in pixels.
float reachOf(Vertex v) {
    float radius = drawnRadius(v);
    if (TUBES && has(v.format, kTube)) {
        if (!frame.perspective) {
            return radius * max(frame.focal.x, frame.focal.y) / frame.meanFocal;
        }
        // A sphere's outline grows with its distance from the axis, and as it nears the eye.
        float stretch = length(vec3(v.pixel / frame.focal, 1.0));
        float clearance = max(1.0 - (radius + kFringe) / frame.meanFocal, 1e-3);
        return min((radius + kFringe) * stretch / clearance, 4.0 * kMaxRadius);
    }
    if (RIBBONS && has(v.format, kOriented)) {
        Rung own = rungAt(v, v.tangent);
        Rung next = endKind(v) == kCornerEnd ? rungAt(v, v.nextTangent) : own;
        return max(max(distance(own.left.xy, v.pixel), distance(own.right.xy, v.pixel)),
                   max(distance(next.left.xy, v.pixel), distance(next.right.xy, v.pixel)));
    }
    float ratio = 1.0;
    if (TRIMMED && has(v.format, kSquareCap) && (endKind(v) == kCapEnd || has(v.format, kDashed))) {
        ratio = sqrt(2.0);
    }
    if (endKind(v) == kCornerEnd) {
        ratio = max(ratio, miterRatio(v, onScreen(v, v.tangent), onScreen(v, v.nextTangent)));
    }
    return radius * ratio + kFringe * (ratio - 1.0);
}
