// A GL line from each mark to the next: half of a quad's cost, for strokes too thin to show joins or caps.

flat out vec4 v_line; // Its normal, the normal's product with its points, and how far its ink reaches.
flat out vec4 v_color;

void main() {
    int mark = u_first + gl_VertexID / 2;
    State start = state_of(mark);
    vec2 end = state_of(mark + 1).place;
    vec2 span = end - start.place;
    vec2 normal = vec2(-span.y, span.x) / max(length(span), 1e-6);
    // A line thinner than a pixel is drawn a pixel wide, and fainter.
    float width = max(start.size, 1.0);
    v_line = vec4(normal, dot(normal, start.place), width / 2.0 + 0.5);
    v_color = premultiplied(start.color) * start.size / width;
    gl_Position = start.starts_piece && start.color.a > 0.0 ? clip_position((gl_VertexID & 1) == 0 ? start.place : end) : culled;
}
