// An instance for each circle. Items: (point, style).

uniform float u_halo;
uniform float u_ring_width;

flat out vec2 v_centre;
flat out float v_radius;
flat out vec4 v_color;

void main() {
    ivec4 item = texelFetch(u_items, u_first_item + gl_InstanceID);
    Style style = style_now(item.y);
    gl_Position = culled;
    if (style.color.a <= 0.0)
        return;
    v_centre = point_at(item.x, u_time);
    v_radius = style.size * u_view.z;
    v_color = style.color;
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    gl_Position = clip_position(v_centre + corner * (max(v_radius, 0.5) + u_ring_width / 2.0 + 1.42 * u_halo + 0.71));
}
