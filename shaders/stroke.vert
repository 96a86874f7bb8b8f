// A quad for each straight piece of a stroke. Items: (first point, count * 4 + shape, style, piece).
// The shapes are StrokeShape's, and then trails; a trail's vertices are its point at earlier times.

uniform float u_trail_seconds;

flat out vec4 v_ends;
flat out vec4 v_cuts;  // Normals of the lines at which the neighbouring pieces take over; zero for a cap.
flat out vec4 v_taper; // Half the width, and the opacity, at the start and then at the end.
flat out vec3 v_color;

const int loop = 1;
const int curve = 2;
const int trail = 3;

vec2 stroke_vertex(int first, int count, int shape, int vertex) {
    int point = first + (shape == trail ? 0 : shape == loop ? (vertex + count) % count : vertex);
    float time = shape == trail ? u_time - u_trail_seconds * float(vertex) / float(TRAIL_PIECES) : u_time;
    int span = min(vertex / CURVE_PIECES, count / 3 - 1);
    vec2 controls[4];
    // One call in a loop, as drivers inline every call.
    for (int i = 0; i < (shape == curve ? 4 : 1); ++i)
        controls[i] = point_at(shape == curve ? first + 3 * span + i : point, time);
    if (shape != curve)
        return controls[0];
    return bezier(controls[0], controls[1], controls[2], controls[3],
                  float(vertex - span * CURVE_PIECES) / float(CURVE_PIECES));
}

vec2 heading(vec2 from, vec2 to) {
    return distance(from, to) > 1e-4 ? normalize(to - from) : vec2(0.0);
}

// Both pieces at a joint compute this from the same numbers, so each pixel there goes to exactly one.
vec2 cut(vec2 before, vec2 joint, vec2 after) {
    return heading(before, joint) + heading(joint, after);
}

void main() {
    ivec4 item = texelFetch(u_items, u_first_item + gl_VertexID / 6);
    Style style = style_now(item.z);
    gl_Position = culled;
    if (style.color.a <= 0.0)
        return;

    int shape = item.y & 3;
    int count = item.y >> 2;
    int last = shape == trail ? TRAIL_PIECES : shape == curve ? count / 3 * CURVE_PIECES : count - 1;
    vec2 around[4];
    for (int i = 0; i < 4; ++i)
        around[i] = stroke_vertex(item.x, count, shape, shape == loop ? item.w + i - 1 : clamp(item.w + i - 1, 0, last));
    vec2 along = heading(around[1], around[2]);
    if (along == vec2(0.0))
        return;

    v_ends = vec4(around[1], around[2]);
    v_cuts = vec4(shape == loop || item.w > 0 ? cut(around[0], around[1], around[2]) : vec2(0.0),
                  shape == loop || item.w + 1 < last ? cut(around[1], around[2], around[3]) : vec2(0.0));
    v_color = style.color.rgb;
    v_taper = vec2(style.size * u_pixel / 2.0, style.color.a).xyxy;
    if (shape == trail) {
        vec2 left = 1.0 - vec2(item.w, item.w + 1) / float(TRAIL_PIECES);
        v_taper = vec4(style.size * u_view.z * left, style.color.a * left).xzyw;
    }

    vec2 corner = quad_corner(gl_VertexID % 6);
    vec2 outwards = (corner * 2.0 - 1.0) * (max(v_taper.x, 0.5) + 0.5);
    gl_Position = clip_position((corner.x > 0.5 ? around[2] : around[1]) + along * outwards.x +
                                vec2(-along.y, along.x) * outwards.y);
}
