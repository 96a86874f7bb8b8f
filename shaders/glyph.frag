uniform sampler2D u_atlas; // Distance to the outline: 0.5 on it, and 0 at GLYPH_SPREAD text heights outside.
uniform float u_halo;
uniform vec3 u_background;
uniform bool u_halo_pass;  // All halos are drawn first, so that none covers a neighbouring letter.

in vec2 v_texel;
flat in vec4 v_color;
flat in float v_height;

out vec4 color;

void main() {
    float spread = GLYPH_SPREAD * v_height;
    float inside = (texture(u_atlas, v_texel / vec2(textureSize(u_atlas, 0))).r - 0.5) * 2.0 * spread;
    float ink = clamp(inside + 0.5 + (u_halo_pass ? min(u_halo, spread - 0.5) : 0.0), 0.0, 1.0);
    color = vec4(u_halo_pass ? u_background : v_color.rgb, 1.0) * ink * v_color.a;
}
