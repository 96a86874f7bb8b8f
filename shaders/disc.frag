// What circle.frag draws where there is no halo, ring or diamond, for less.

flat in vec3 v_circle;
flat in vec4 v_color;

out vec4 color;

void main() {
    color = v_color * clamp(0.5 + v_circle.z - distance(gl_FragCoord.xy, v_circle.xy), 0.0, 1.0);
}
