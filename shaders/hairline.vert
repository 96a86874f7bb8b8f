// A GL line from each mark to the next: half of a quad's cost, for strokes too thin to show joins or caps.
// GL measures a line's width along the axis that it runs across, and so does this.

uniform float u_line_width; // GL's.

flat out vec4 v_line; // Its normal, the normal's product with its points, and how far its ink reaches.
flat out vec4 v_color;

void main() {
    int mark = u_first + gl_VertexID / 2;
    State start = state_of(mark);
    vec2 end = state_of(mark + 1).place;
    vec2 span = end - start.place;
    vec2 normal = vec2(-span.y, span.x) / max(max(abs(span.x), abs(span.y)), 1e-6);
    // It is drawn at least a pixel wide, and narrow enough to leave a soft rim. Its opacity makes up for that.
    float width = start.size * length(normal);
    float drawn = clamp(width, 1.0, u_line_width - 1.0);
    v_line = vec4(normal, dot(normal, start.place), drawn / 2.0 + 0.5);
    v_color = vec4(start.color.rgb, 1.0) * min(start.color.a * width / drawn, 1.0);
    gl_Position = start.starts_piece && start.color.a > 0.0 ? clip_position((gl_VertexID & 1) == 0 ? start.place : end) : culled;
}
