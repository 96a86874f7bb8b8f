// Covers the texels of a range of marks' states, with a quad for each band of rows.

uniform ivec2 u_marks_drawn; // The first, and how many.
uniform vec2 u_viewport;

void main() {
    ivec2 first = state_texel(u_marks_drawn.x);
    ivec2 last = state_texel(u_marks_drawn.x + u_marks_drawn.y - 1);
    int band = first.y / 4 + gl_VertexID / 6;
    vec2 low = vec2(band == first.y / 4 ? first.x : 0, 4 * band);
    vec2 high = vec2(band == last.y / 4 ? last.x + 1 : 1 << u_row_bits, 4 * band + 4);
    gl_Position = vec4(mix(low, high, quad_corner(gl_VertexID % 6)) / u_viewport * 2.0 - 1.0, 0.0, 1.0);
}
