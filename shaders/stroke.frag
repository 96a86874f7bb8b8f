flat in vec4 v_ends;
flat in vec4 v_cuts;
flat in vec4 v_taper;
flat in vec3 v_color;

out vec4 color;

// Each piece is a capsule, cut where the next begins: joins are round, and none is blended twice.
void main() {
    vec2 from_start = gl_FragCoord.xy - v_ends.xy;
    vec2 from_end = gl_FragCoord.xy - v_ends.zw;
    bool ours = dot(from_start, v_cuts.xy) >= 0.0 && (v_cuts.zw == vec2(0.0) || dot(from_end, v_cuts.zw) < 0.0);

    vec2 span = v_ends.zw - v_ends.xy;
    float u = clamp(dot(from_start, span) / dot(span, span), 0.0, 1.0);
    vec2 taper = mix(v_taper.xy, v_taper.zw, u);
    // A line thinner than a pixel is drawn a pixel wide, and fainter.
    float half_width = max(taper.x, 0.5);
    float ink = clamp(half_width + 0.5 - distance(from_start, span * u), 0.0, 1.0) * taper.x / half_width;
    color = vec4(v_color, 1.0) * (ours ? ink * taper.y : 0.0);
}
