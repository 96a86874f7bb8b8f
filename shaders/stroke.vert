// A quad around the straight piece from each mark to the next.

flat out vec4 v_ends;
flat out vec4 v_cuts;  // Normals of the lines at which the neighbouring pieces take over; zero for a cap.
flat out vec4 v_taper; // Half the width, and the opacity, at the start and then at the end.
flat out vec3 v_color;

vec2 heading(State from, State to) {
    vec2 span = to.place - from.place;
    return dot(span, span) > 1e-8 ? normalize(span) : vec2(0.0);
}

void main() {
    int mark = u_first + gl_VertexID / 6;
    State before = state_of(mark - 1);
    State start = state_of(mark);
    State end = state_of(mark + 1);
    vec2 along = heading(start, end);
    v_ends = vec4(start.place, end.place);
    // Both pieces at a joint compute its cut from the same numbers, so each pixel there goes to exactly one.
    v_cuts = vec4(before.linked ? heading(before, start) + along : vec2(0.0),
                  end.linked ? along + heading(end, state_of(mark + 2)) : vec2(0.0));
    v_taper = vec4(start.size / 2.0, start.color.a, end.size / 2.0, end.color.a);
    v_color = start.color.rgb;

    vec2 corner = quad_corner(gl_VertexID % 6) * 2.0 - 1.0;
    float reach = max(start.size / 2.0, 0.5) + 0.5;
    vec2 pixel = (corner.x < 0.0 ? start.place : end.place) + reach * (corner.x * along + corner.y * vec2(-along.y, along.x));
    gl_Position = start.starts_piece && start.color.a > 0.0 && along != vec2(0.0) ? clip_position(pixel) : culled;
}
