// One pixel's fragments, which arrive nearly in order, put wholly in order by a k-buffer (Callahan,
// Ikits, Comba and Silva, 2005). The nearest is blended when there is no room left for it.
//
// Anything that can give a Layer can be blended here: it need not be a piece of a curve.
#include "layout.glsl"

struct Layer {
    vec4 color;   // opacity is not multiplied in
    float depth;  // see screenDepth
    vec2 slope;   // of the depth, on screen
    float tie;    // how far off the depth may be by rounding
    uint curve;
    float thickness;  // the depth within which the curve's other fragments are the same paint
};

const int kLayers = 4;
const float kNoDepth = 1e30;
const Layer kNoLayer = Layer(vec4(0.0), kNoDepth, vec2(0.0), 0.0, ~0u, 0.0);

Layer layers[kLayers];  // the nearest first
vec4 sum;               // of those that have left, with its opacity multiplied in,
float sumDepth;         // and so has this

void clearLayers() {
    for (int i = 0; i < kLayers; ++i) {
        layers[i] = kNoLayer;
    }
    sum = vec4(0.0);
    sumDepth = 0.0;
}

bool inFront(Layer one, Layer other) {
    float tie = max(one.tie, other.tie);
    return one.depth < other.depth - tie ||
           (one.depth <= other.depth + tie && one.curve > other.curve);
}

// Takes the nearest layer out. Where it cuts the next one, each is in front in its share of the
// pixel.
void blendNearest(Layer last) {
    float width = length(layers[0].slope - layers[1].slope);
    float gap = layers[1].depth - layers[0].depth;
    float share = ANTIALIASED && width > 4.0 * max(layers[0].tie, layers[1].tie)
                      ? clamp(0.5 + gap / width, 0.0, 1.0)
                      : 1.0;
    float own = layers[0].color.a * (1.0 - (1.0 - share) * layers[1].color.a);
    float next = layers[1].color.a * (1.0 - share * layers[0].color.a);
    layers[1].color.a = own < 0.999 ? next / (1.0 - own) : layers[1].color.a;

    float gain = (1.0 - sum.a) * own;
    sum += gain * vec4(layers[0].color.rgb, 1.0);
    sumDepth += gain > 0.0 ? gain * layers[0].depth : 0.0;
    for (int i = 0; i < kLayers; ++i) {
        layers[i] = i + 1 < kLayers ? layers[(i + 1) % kLayers] : last;
    }
}

// Two overlapping pieces of one curve paint once, at the greater opacity. The nearer shows as far
// as it covers, and at equal depths that is the later one, which has come first.
Layer merged(Layer first, Layer second) {
    bool swapped = second.depth < first.depth;
    Layer front = swapped ? second : first;
    Layer back = swapped ? first : second;
    float opacity = max(front.color.a, back.color.a);
    float share = front.color.a / opacity;
    Layer both = share >= 0.5 ? front : back;
    both.color = vec4(mix(back.color.rgb, front.color.rgb, share), opacity);
    return both;
}

void addLayer(Layer layer) {
    Layer same = kNoLayer;
    for (int i = 0; i < kLayers; ++i) {
        bool goesOn = layers[i].curve == layer.curve &&
                      abs(layers[i].depth - layer.depth) <= layers[i].thickness + layer.thickness;
        same = goesOn && same.color.a == 0.0 ? layers[i] : same;
        layers[i] = same.color.a == 0.0 ? layers[i]
                    : i + 1 < kLayers   ? layers[(i + 1) % kLayers]
                                        : kNoLayer;
    }
    layer = merged(same, layer);

    bool placed = false;
    bool hidden = false;  // whether an opaque layer, and one to cut it, stay in front of the last
    for (int i = 0; i < kLayers; ++i) {
        Layer kept = layers[i];
        placed = placed || inFront(layer, kept);
        layers[i] = placed ? layer : kept;
        layer = placed ? kept : layer;
        hidden = hidden || (i + 1 < kLayers && layers[i].color.a >= kOpaque);
    }
    if (layer.color.a > 0.0 && !hidden) {
        blendNearest(layer);
    }
}

void blendLayers() {
    for (int i = 0; i < kLayers; ++i) {
        blendNearest(kNoLayer);
    }
}

// Nothing at this depth or beyond can show.
float hiddenDepth() {
    float depth = sum.a >= kOpaque ? -kNoDepth : kNoDepth;
    for (int i = 0; i < kLayers; ++i) {
        depth = layers[i].color.a >= kOpaque ? min(depth, layers[i].depth + layers[i].tie) : depth;
    }
    return depth;
}
