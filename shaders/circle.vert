// An instanced quad, or a point sprite, for each circle. Items: (point, style).

uniform float u_radius_unit; // In framebuffer pixels.
uniform float u_halo;
uniform float u_ring_width;
uniform bool u_diamonds;
uniform float u_sprite_margin; // Above 0 for sprites: how far the viewport reaches past the picture.

flat out vec2 v_centre;
flat out float v_radius;
flat out vec4 v_color;

void main() {
    ivec4 item = texelFetch(u_items, u_first_item + (u_sprite_margin > 0.0 ? gl_VertexID : gl_InstanceID));
    Style style = style_now(item.y);
    gl_Position = culled;
    gl_PointSize = 1.0;
    if (style.color.a <= 0.0)
        return;
    v_centre = point_at(item.x, u_time);
    v_radius = style.size * u_radius_unit;
    v_color = style.color;
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    float reach = max(v_radius, 0.5) + (u_ring_width / 2.0 + u_halo + 0.5) * (u_diamonds ? sqrt(2.0) : 1.0);
    gl_PointSize = 2.0 * reach;
    gl_Position = u_sprite_margin > 0.0
                      ? vec4((v_centre + u_sprite_margin) / (u_viewport / 2.0 + u_sprite_margin) - 1.0, 0.0, 1.0)
                      : clip_position(v_centre + corner * reach);
}
