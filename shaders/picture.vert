// A quad over the whole framebuffer. Its opacity is that of the mark u_first, if that is not negative.

flat out float v_opacity;

void main() {
    v_opacity = u_first < 0 ? 1.0 : state_of(u_first).color.a;
    gl_Position = vec4(quad_corner(gl_VertexID) * 2.0 - 1.0, 0.0, 1.0);
}
