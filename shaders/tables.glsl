// The start of every shader. All are valid as GLSL 330 and as GLSL ES 300.
#ifdef GL_ES
precision highp float;
precision highp int;
precision highp usampler2D;
#endif

uniform int u_row_bits; // A row of any table has 2 to this power texels.

uvec4 entry(usampler2D table, int index) {
    return texelFetch(table, ivec2(index & ((1 << u_row_bits) - 1), index >> u_row_bits), 0);
}

vec4 float_entry(usampler2D table, int index) {
    return uintBitsToFloat(entry(table, index));
}

// States lie in bands of four rows, column by column, as fragments are shaded in blocks and not in rows.
ivec2 state_texel(int mark) {
    return ivec2((mark >> 2) & ((1 << u_row_bits) - 1), (mark >> (u_row_bits + 2)) * 4 + (mark & 3));
}

// The corner, from (0, 0) to (1, 1), of vertex 0 to 5 of a quad drawn as two triangles.
vec2 quad_corner(int vertex) {
    return vec2((0x32 >> vertex) & 1, (0x2C >> vertex) & 1);
}
