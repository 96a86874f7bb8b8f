flat in vec4 v_line;
flat in vec4 v_color;

out vec4 color;

void main() {
    color = v_color * clamp(v_line.w - abs(dot(v_line.xy, gl_FragCoord.xy) - v_line.z), 0.0, 1.0);
}
