// A quad for each tile of a picture that has any ink. Its opacity is that of the mark u_first, if there is one.

uniform sampler2D u_tiles;

flat out float v_opacity;

void main() {
    int across = textureSize(u_tiles, 0).x;
    ivec2 tile = ivec2(gl_VertexID / 6 % across, gl_VertexID / 6 / across);
    v_opacity = u_first < 0 ? 1.0 : state_of(u_first).color.a;
    vec2 corner = min((vec2(tile) + quad_corner(gl_VertexID % 6)) * float(TILE_SIDE), u_viewport);
    gl_Position = texelFetch(u_tiles, tile, 0).a > 0.0 ? clip_position(corner) : culled;
}
