// A texel for each tile of a picture, which tells whether the tile has any ink.

uniform sampler2D u_picture;

out vec4 color;

void main() {
    ivec2 corner = ivec2(gl_FragCoord.xy) * TILE_SIDE;
    ivec2 last = textureSize(u_picture, 0) - 1;
    float ink = 0.0;
    for (int i = 0; i < TILE_SIDE * TILE_SIDE && ink == 0.0; ++i)
        ink = texelFetch(u_picture, min(corner + ivec2(i % TILE_SIDE, i / TILE_SIDE), last), 0).a;
    color = vec4(sign(ink));
}
