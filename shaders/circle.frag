uniform float u_halo;
uniform float u_ring_width;
uniform vec3 u_background;
uniform bool u_diamonds;

flat in vec2 v_centre;
flat in float v_radius;
flat in vec4 v_color;

out vec4 color;

void main() {
    // A circle smaller than a pixel is drawn as a pixel, fainter by its area.
    float radius = max(v_radius, 0.5);
    float opacity = v_color.a * (v_radius * v_radius) / (radius * radius);
    vec2 away = abs(gl_FragCoord.xy - v_centre);
    float outside = u_diamonds ? (away.x + away.y - radius) * sqrt(0.5) : length(away) - radius;
    if (u_ring_width > 0.0)
        outside = abs(outside) - u_ring_width / 2.0;
    float ink = clamp(0.5 - outside, 0.0, 1.0);
    float halo = clamp(0.5 - outside + u_halo, 0.0, 1.0) - ink;
    color = opacity * (ink * vec4(v_color.rgb, 1.0) + halo * vec4(u_background, 1.0));
}
