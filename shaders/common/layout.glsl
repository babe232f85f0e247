// The data that the CPU hands to the shaders. gpu_layout.h is its twin, and explains the fields.
//
// The program's builder defines each field of Features (programs.h) in capitals, such as MAX_DEGREE
// and DASHED, so that a batch pays only for what it uses.

const bool RICH = VERTEX_TEXELS > 2;

const uint kDegreeMask = 31u;
const uint kMatrix = 1u << 5;
const uint kColors = 1u << 6;
const uint kWidths = 1u << 7;
const uint kOriented = 1u << 8;
const uint kMeasured = 1u << 9;
const uint kSharp = 1u << 10;
const uint kWorldWidth = 1u << 11;
const uint kTube = 1u << 12;
const uint kLit = 1u << 13;
const uint kDashed = 1u << 14;
const uint kMapped = 1u << 15;
const uint kLinearValue = 1u << 16;
const uint kMiterJoin = 1u << 17;
const uint kBevelJoin = 1u << 18;
const uint kButtCap = 1u << 19;
const uint kSquareCap = 1u << 20;
const int kDetailShift = 28;
const int kEndShift = 30;

const uint kRoundEnd = 0u;
const uint kSmoothEnd = 1u;
const uint kCapEnd = 2u;
const uint kCornerEnd = 3u;

const uint kByParameter = 1u;
const uint kByLength = 2u;
const uint kByCurvature = 3u;
const uint kBySpeed = 4u;
const uint kByDirection = 5u;

const int kPaletteSize = 17;
const float kMaxRadius = 32768.0;
const uint kStripSize = 8u;

// Opacities that round to 0 and to 1 in eight bits.
const float kInvisible = 0.5 / 255.0;
const float kOpaque = 1.0 - kInvisible;

struct Frame {
    vec4 planes[4];
    mat3 viewToWorld;
    vec4 hostPlane;
    vec2 hostRange;
    vec2 focal;
    vec2 tileOrigin;
    vec2 tileSize;
    vec2 valueRange;
    float meanFocal;
    float depthReference;
    float worldScale;
    float tolerance;
    uint fixedPieces;
    uint colorBy;
    bool signedCurvature;
    bool perspective;
    uint onlyColor;
    float dotRadius;
    float hostStep;
    bool hostGreaterWins;
    bool hostTests;
    bool hostWrites;
};

layout(std140, binding = 0) uniform FrameBlock {
    vec4 palette[kPaletteSize];
    Frame sent;
};

// Within a loop or a branch llvmpipe loads a uniform once for every invocation, each time it is
// used. So the shaders work with copies, which cost nothing on a GPU. They are made field by field,
// since Mesa sees through the copy of a whole struct.
Frame frame = Frame(sent.planes, sent.viewToWorld, sent.hostPlane, sent.hostRange, sent.focal,
                    sent.tileOrigin, sent.tileSize, sent.valueRange, sent.meanFocal,
                    sent.depthReference, sent.worldScale, sent.tolerance, sent.fixedPieces,
                    sent.colorBy, sent.signedCurvature, sent.perspective, sent.onlyColor,
                    sent.dotRadius, sent.hostStep, sent.hostGreaterWins, sent.hostTests,
                    sent.hostWrites);

bool has(uint format, uint flags) {
    return (format & flags) != 0u;
}

// What a view-space position is divided by on its way to the screen.
float divisor(float depth) {
    return frame.perspective ? depth : 1.0;
}

float pixelsPerUnit(float depth) {
    return frame.meanFocal / divisor(depth);
}

// Pixels count from the view's axis, y up.
vec2 project(vec3 position) {
    return frame.focal * position.xy * (1.0 / divisor(position.z));
}

vec3 unproject(vec2 pixel, float depth) {
    return vec3(pixel * divisor(depth) / frame.focal, depth);
}

vec4 clipPosition(vec2 pixel) {
    return vec4(2.0 * (pixel - frame.tileOrigin) / frame.tileSize - 1.0, 0.0, 1.0);
}

// Unlike normalize(), it takes zero, and lengths whose square would overflow.
vec3 unit(vec3 v) {
    float largest = max(abs(v.x), max(abs(v.y), abs(v.z)));
    return largest > 1e-35 ? normalize(v * (1.0 / largest)) : vec3(0.0);
}

float cross2(vec2 a, vec2 b) {
    return a.x * b.y - a.y * b.x;
}

// As packUnorm4x8 and its inverse, which llvmpipe makes slow work of.
uint packColor(vec4 color) {
    ivec4 bytes = ivec4(clamp(color, 0.0, 1.0) * 255.0 + 0.5) << ivec4(0, 8, 16, 24);
    return uint(bytes.r | bytes.g | bytes.b | bytes.a);
}

vec4 unpackColor(uint color) {
    return vec4(ivec4(uvec4(color) >> uvec4(0, 8, 16, 24)) & 255) * (1.0 / 255.0);
}
