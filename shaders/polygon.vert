// Triangles that add up to each ring, counted in the stencil buffer. An item is the marks of three corners.

flat out vec4 v_color;

void main() {
    State corner = state_of(int(entry(u_items, u_first + gl_VertexID / 3)[gl_VertexID % 3]));
    v_color = premultiplied(corner.color);
    gl_Position = clip_position(corner.place);
}
