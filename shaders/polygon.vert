// Triangles that add up to each ring, counted in the stencil buffer. Items: (three points, style).

flat out vec4 v_color;

void main() {
    ivec4 item = texelFetch(u_items, u_first_item + gl_VertexID / 3);
    v_color = style_now(item.w).color;
    gl_Position = clip_position(point_at(item[gl_VertexID % 3], u_time));
}
