// OpenGL blends a pixel's fragments in order, but may shade them in any. Merging (merge.glsl) is
// right in any order for one curve, but where two cross it could blend an overlap twice. That shows
// only in a translucent curve, which therefore asks for order if the driver has it to give.
//
// This must be included first, and the macros used in main() itself.
#if ORDERED && defined(GL_ARB_fragment_shader_interlock)
#extension GL_ARB_fragment_shader_interlock : require
layout(pixel_interlock_ordered) in;
#define BEGIN_IN_ORDER beginInvocationInterlockARB()
#define END_IN_ORDER endInvocationInterlockARB()
#else
#define BEGIN_IN_ORDER
#define END_IN_ORDER
#endif
