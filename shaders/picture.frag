uniform sampler2D u_picture; // Premultiplied, and as large as the framebuffer.

flat in float v_opacity;

out vec4 color;

void main() {
    color = texelFetch(u_picture, ivec2(gl_FragCoord.xy), 0) * v_opacity;
}
