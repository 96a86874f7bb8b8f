uniform float u_halo;
uniform float u_ring_width;
uniform vec3 u_background;
uniform bool u_diamonds;

flat in vec3 v_circle;
flat in vec4 v_color;

out vec4 color;

void main() {
    vec2 away = abs(gl_FragCoord.xy - v_circle.xy);
    float outside = u_diamonds ? (away.x + away.y - v_circle.z) * sqrt(0.5) : length(away) - v_circle.z;
    if (u_ring_width > 0.0)
        outside = abs(outside) - u_ring_width / 2.0;
    float ink = clamp(0.5 - outside, 0.0, 1.0);
    float halo = clamp(0.5 - outside + u_halo, 0.0, 1.0) - ink;
    color = ink * v_color + halo * v_color.a * vec4(u_background, 1.0);
}
