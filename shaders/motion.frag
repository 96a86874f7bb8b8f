// Finds each mark's state at u_time, once a frame. engine/scene/sample.cpp computes the same on the CPU.
// engine/render/draw_list.hpp describes the tables.

uniform float u_time;
uniform usampler2D u_keys;       // Two texels a Key: (time, ease, point), (in, out).
uniform usampler2D u_splines;
uniform usampler2D u_style_keys; // Two texels a StyleKey: colour, (time, size).
uniform usampler2D u_styles;
uniform usampler2D u_points;     // A Point: base, carrier, offset.
uniform usampler2D u_marks;

out uvec4 state; // As states.glsl reads it.

struct Bracket {
    int before;
    int after;
    float u;
};

// The keys on either side of a time. A key's time is in its texel number `texel`.
// Keys are spaced about evenly, so a guess by proportion finds them in two probes. If it fails, we bisect.
Bracket bracket(usampler2D keys, uvec4 span, int texel, float time) {
    int low = int(span.x);
    int high = int(span.y);
    float from = uintBitsToFloat(span.z);
    float to = uintBitsToFloat(span.w);
    if (time >= to)
        low = high;
    else if (time < from)
        high = low;
    for (int probes = 0; high - low > 1; ++probes) {
        float share = probes < 3 ? (time - from) / (to - from) : 0.5;
        int middle = clamp(low + int(share * float(high - low)), low + 1, high - 1);
        float at = float_entry(keys, 2 * middle + texel).x;
        if (at <= time) {
            low = middle;
            from = at;
        } else {
            high = middle;
            to = at;
        }
    }
    return Bracket(low, high, low == high ? 0.0 : (time - from) / (to - from));
}

vec2 bezier(vec2 a, vec2 b, vec2 c, vec2 d, float u) {
    vec2 middle = mix(b, c, u);
    return mix(mix(mix(a, b, u), middle, u), mix(middle, mix(c, d, u), u), u);
}

vec2 point_at(int index, float time) {
    uvec4 point = entry(u_points, index);
    vec2 place = uintBitsToFloat(point.xy);
    // The offset comes first, as the carrier is ridden only within the offset's times.
    ivec2 splines = int(point.w) < 0 ? ivec2(point.z, -1) : ivec2(point.wz);
    for (; splines.x >= 0; splines = ivec2(splines.y, -1)) {
        uvec4 span = entry(u_splines, splines.x);
        if (splines.x == int(point.w))
            time = clamp(time, uintBitsToFloat(span.z), uintBitsToFloat(span.w));
        Bracket keys = bracket(u_keys, span, 0, time);
        vec4 a = float_entry(u_keys, 2 * keys.before);
        place += bezier(a.zw, float_entry(u_keys, 2 * keys.before + 1).zw, float_entry(u_keys, 2 * keys.after + 1).xy,
                        float_entry(u_keys, 2 * keys.after).zw, mix(keys.u, smoothstep(0.0, 1.0, keys.u), a.y));
    }
    return place;
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    uvec4 mark = entry(u_marks, (((texel.y >> 2) << u_row_bits) + texel.x) * 4 + (texel.y & 3));
    bool on_curve = (mark.z & ON_CURVE) != 0u;
    float amount = uintBitsToFloat(mark.w);

    float u = on_curve ? amount : 0.0;
    float v = 1.0 - u;
    vec4 weights = vec4(v * v * v, 3.0 * v * v * u, 3.0 * v * u * u, u * u * u);
    vec2 place = vec2(0.0);
    for (int i = 0; i < (on_curve ? 4 : 1); ++i) {
        place += weights.x * point_at(int(mark.x) + i, on_curve ? u_time : u_time - amount);
        weights = weights.yzwx;
    }

    Bracket keys = bracket(u_style_keys, entry(u_styles, int(mark.y)), 1, u_time);
    vec4 color = mix(float_entry(u_style_keys, 2 * keys.before), float_entry(u_style_keys, 2 * keys.after), keys.u);
    float size = mix(float_entry(u_style_keys, 2 * keys.before + 1).y, float_entry(u_style_keys, 2 * keys.after + 1).y, keys.u);
    float left = 1.0 - float(mark.z / TRAIL_STEP) / TRAIL_PIECES;
    uvec4 bytes = uvec4(clamp(vec4(color.rgb, color.a * left), 0.0, 1.0) * 255.0 + 0.5) << uvec4(0, 8, 16, 24);
    state = uvec4(floatBitsToUint(place), (floatBitsToUint(size * left) & ~3u) | (mark.z & 3u),
                  bytes.r | bytes.g | bytes.b | bytes.a);
}
