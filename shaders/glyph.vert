// A quad for each glyph. Three items a glyph, floats as bits: (point, style, shift), the quad's corners in
// text heights, and its corners in the atlas in texels.

out vec2 v_texel;
flat out vec4 v_color;
flat out float v_height;

void main() {
    int first = u_first_item + gl_VertexID / 6 * 3;
    ivec4 item = texelFetch(u_items, first);
    vec4 quad = intBitsToFloat(texelFetch(u_items, first + 1));
    vec4 source = intBitsToFloat(texelFetch(u_items, first + 2));
    vec2 corner = quad_corner(gl_VertexID % 6);
    Style style = style_now(item.y);
    v_texel = mix(source.xy, source.zw, corner);
    v_color = style.color;
    v_height = style.size * u_pixel;
    vec2 anchor = point_at(item.x, u_time) + intBitsToFloat(item.zw) * u_pixel;
    gl_Position = style.color.a <= 0.0 ? culled : clip_position(anchor + mix(quad.xy, quad.zw, corner) * v_height);
}
