// A vertex of a stroke. Items: (first point, count * 4 + shape, style, vertex).
// The shapes are StrokeShape's, and then trails; a trail's vertices are its point at earlier times.
// The count is of points, but for a curve it is spans * 64 + pieces to a span.
// All strokes of a layer are one strip. A loop lists one vertex before its first and one after its last.

uniform float u_trail_seconds;
uniform float u_width_unit; // In framebuffer pixels.

out vec4 g_shape; // Place, half the width, opacity.
out vec3 g_color;
out vec2 g_links; // Above 0 if the stroke has a piece before, and after, this vertex; 1 if that is drawn.

const int loop = 1;
const int curve = 2;
const int trail = 3;

void main() {
    ivec4 item = texelFetch(u_items, u_first_item + gl_VertexID);
    int shape = item.y & 3;
    int count = item.y >> 2;
    int pieces = max(count & 63, 1);
    int last = shape == trail ? TRAIL_PIECES : shape == curve ? (count >> 6) * pieces : shape == loop ? count : count - 1;
    int vertex = shape == loop ? (item.w + count) % count : clamp(item.w, 0, last);
    float beyond = shape == loop ? 0.5 : 0.0;
    g_links = vec2(item.w > 0 && item.w <= last ? 1.0 : beyond, item.w >= 0 && item.w < last ? 1.0 : beyond);

    Style style = style_now(item.z);
    g_color = style.color.rgb;
    g_shape = vec4(0.0);
    if (style.color.a <= 0.0)
        return;

    float left = shape == trail ? 1.0 - float(vertex) / float(TRAIL_PIECES) : 1.0;
    int span = min(vertex / pieces, (count >> 6) - 1);
    float u = shape == curve ? float(vertex - span * pieces) / float(pieces) : 0.0;
    float v = 1.0 - u;
    vec4 weights = vec4(v * v * v, 3.0 * v * v * u, 3.0 * v * u * u, u * u * u);
    int first = item.x + (shape == curve ? 3 * span : shape == trail ? 0 : vertex);
    vec2 place = vec2(0.0);
    for (int i = 0; i < (shape == curve ? 4 : 1); ++i)
        place += weights[i] * point_at(first + i, u_time - u_trail_seconds * (1.0 - left));
    g_shape = vec4(place, style.size * (shape == trail ? u_view.z : u_width_unit / 2.0) * left, style.color.a * left);
}
