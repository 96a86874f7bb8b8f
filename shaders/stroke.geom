// A quad around each straight piece of a stroke.

layout(lines_adjacency) in;
layout(triangle_strip, max_vertices = 4) out;

uniform vec2 u_viewport;

in vec4 g_shape[];
in vec3 g_color[];
in vec2 g_links[];

flat out vec4 v_ends;
flat out vec4 v_cuts;  // Normals of the lines at which the neighbouring pieces take over; zero for a cap.
flat out vec4 v_taper; // Half the width, and the opacity, at the start and then at the end.
flat out vec3 v_color;

vec2 heading(int from) {
    vec2 step = g_shape[from + 1].xy - g_shape[from].xy;
    return dot(step, step) > 1e-8 ? normalize(step) : vec2(0.0);
}

void main() {
    vec2 along = heading(1);
    if (g_links[1].y < 1.0 || g_shape[1].w <= 0.0 || along == vec2(0.0))
        return;
    // Both pieces at a joint compute its cut from the same numbers, so each pixel there goes to exactly one.
    vec4 cuts = vec4(g_links[1].x > 0.0 ? heading(0) + along : vec2(0.0),
                     g_links[2].y > 0.0 ? along + heading(2) : vec2(0.0));
    float reach = max(g_shape[1].z, 0.5) + 0.5;
    for (int corner = 0; corner < 4; ++corner) {
        v_ends = vec4(g_shape[1].xy, g_shape[2].xy);
        v_cuts = cuts;
        v_taper = vec4(g_shape[1].zw, g_shape[2].zw);
        v_color = g_color[1];
        vec2 end = corner < 2 ? g_shape[1].xy - along * reach : g_shape[2].xy + along * reach;
        vec2 pixel = end + vec2(-along.y, along.x) * ((corner & 1) == 0 ? reach : -reach);
        gl_Position = vec4(pixel / u_viewport * 2.0 - 1.0, 0.0, 1.0);
        EmitVertex();
    }
}
