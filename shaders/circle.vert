// An instanced quad, or a point sprite, for each mark.

uniform float u_halo;
uniform float u_ring_width;
uniform bool u_diamonds;
uniform float u_sprite_margin; // Above 0 for sprites: how far the viewport reaches past the picture.

flat out vec3 v_circle; // Centre and radius.
flat out vec4 v_color;

void main() {
    State state = state_of(u_first + (u_sprite_margin > 0.0 ? gl_VertexID : gl_InstanceID));
    // A circle smaller than a pixel is drawn as a pixel, fainter by its area.
    float radius = max(state.size, 0.5);
    v_circle = vec3(state.place, radius);
    v_color = premultiplied(state.color) * (state.size * state.size) / (radius * radius);
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    float reach = radius + (u_ring_width / 2.0 + u_halo + 0.5) * (u_diamonds ? sqrt(2.0) : 1.0);
    gl_PointSize = 2.0 * reach;
    gl_Position = state.color.a <= 0.0 ? vec4(2.0, 2.0, 2.0, 1.0)
                  : u_sprite_margin > 0.0
                      ? vec4((state.place + u_sprite_margin) / (u_viewport / 2.0 + u_sprite_margin) - 1.0, 0.0, 1.0)
                      : clip_position(state.place + corner * reach);
}
