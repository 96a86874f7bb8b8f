// A quad for each glyph. Three items a glyph: its mark and its shift, the quad's corners in text heights, and
// its corners in the atlas in texels.

out vec2 v_texel;
flat out vec4 v_color;
flat out float v_height;

void main() {
    int first = u_first + gl_VertexID / 6 * 3;
    uvec4 item = entry(u_items, first);
    vec4 quad = float_entry(u_items, first + 1);
    vec4 source = float_entry(u_items, first + 2);
    vec2 corner = quad_corner(gl_VertexID % 6);
    State state = state_of(int(item.x));
    v_texel = mix(source.xy, source.zw, corner);
    v_color = state.color;
    v_height = state.size;
    vec2 anchor = state.place + uintBitsToFloat(item.zw) * u_unit;
    gl_Position = state.color.a <= 0.0 ? culled : clip_position(anchor + mix(quad.xy, quad.zw, corner) * v_height);
}
