// The start of every vertex shader: a SceneData's tables, and where and how a thing is at a given time.
// engine/scene/sample.cpp computes the same on the CPU.

uniform float u_time;
uniform samplerBuffer u_keys;          // Two texels a Key: (time, ease, point), (in, out).
uniform isamplerBuffer u_spline_starts; // Each spline's first key, and then the number of keys.
uniform samplerBuffer u_style_keys;    // Two texels a StyleKey: colour, (time, size).
uniform isamplerBuffer u_style_starts;
uniform isamplerBuffer u_points;       // A Point: base as float bits, carrier, offset.
uniform isamplerBuffer u_items;        // What to draw; each shader says how it reads them.
uniform int u_first_item;

uniform vec3 u_view;      // From the layer to the framebuffer: shift, then scale.
uniform vec2 u_viewport;  // The framebuffer's size.
uniform float u_pixel;    // Framebuffer pixels to one pixel of a label.

const vec4 culled = vec4(2.0, 2.0, 2.0, 1.0);

struct Bracket {
    int before;
    int after;
    float u;
};

// The keys on either side of a time. A key's time is in its texel number `texel`.
Bracket bracket(samplerBuffer keys, isamplerBuffer starts, int row, int texel, float time) {
    int low = texelFetch(starts, row).x;
    int high = texelFetch(starts, row + 1).x - 1;
    float from = texelFetch(keys, 2 * low + texel).x;
    float to = texelFetch(keys, 2 * high + texel).x;
    if (time >= to)
        low = high;
    else if (time < from)
        high = low;
    while (high - low > 1) {
        int middle = (low + high) >> 1;
        float at = texelFetch(keys, 2 * middle + texel).x;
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

vec2 spline_at(int spline, float time) {
    Bracket keys = bracket(u_keys, u_spline_starts, spline, 0, time);
    vec4 a = texelFetch(u_keys, 2 * keys.before);
    return bezier(a.zw, texelFetch(u_keys, 2 * keys.before + 1).zw, texelFetch(u_keys, 2 * keys.after + 1).xy,
                  texelFetch(u_keys, 2 * keys.after).zw, mix(keys.u, smoothstep(0.0, 1.0, keys.u), a.y));
}

// In framebuffer pixels.
vec2 point_at(int index, float time) {
    ivec4 point = texelFetch(u_points, index);
    vec2 place = intBitsToFloat(point.xy);
    if (point.w >= 0) {
        time = clamp(time, texelFetch(u_keys, 2 * texelFetch(u_spline_starts, point.w).x).x,
                     texelFetch(u_keys, 2 * texelFetch(u_spline_starts, point.w + 1).x - 2).x);
        place += spline_at(point.w, time);
    }
    if (point.z >= 0)
        place += spline_at(point.z, time);
    return place * u_view.z + u_view.xy;
}

struct Style {
    vec4 color;
    float size;
};

Style style_now(int style) {
    Bracket keys = bracket(u_style_keys, u_style_starts, style, 1, u_time);
    return Style(mix(texelFetch(u_style_keys, 2 * keys.before), texelFetch(u_style_keys, 2 * keys.after), keys.u),
                 mix(texelFetch(u_style_keys, 2 * keys.before + 1).y,
                     texelFetch(u_style_keys, 2 * keys.after + 1).y, keys.u));
}

vec4 clip_position(vec2 pixel) {
    return vec4(pixel / u_viewport * 2.0 - 1.0, 0.0, 1.0);
}

// The corner, from (0, 0) to (1, 1), of vertex 0 to 5 of a quad drawn as two triangles.
vec2 quad_corner(int vertex) {
    return vec2((0x32 >> vertex) & 1, (0x2C >> vertex) & 1);
}
