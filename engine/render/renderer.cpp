#include "render/renderer.hpp"

#include <embedded_render.hpp>
#include <fmt/format.h>

#include <algorithm>

namespace convoy {
namespace {

static_assert(sizeof(Key) == 32 && sizeof(StyleKey) == 32 && sizeof(Point) == 16, "motion.glsl reads these");

/// In the order of their texture units: Uploaded::tables, and then the glyphs.
constexpr std::array<const char*, 7> samplers{"u_keys",   "u_spline_starts", "u_style_keys", "u_style_starts",
                                              "u_points", "u_items",         "u_atlas"};

/// A point is dropped once its centre leaves the viewport, so for sprites that reaches this far past the
/// picture.
constexpr int sprite_margin = 32;

Program make_program(std::string_view vertex, std::string_view fragment, std::string_view geometry = {},
                     const char* captured = nullptr) {
    const std::string constants =
        fmt::format("#define TRAIL_PIECES {}\n#define GLYPH_SPREAD {}\n", trail_pieces, GlyphAtlas::spread);
    return {fmt::format("{}{}{}", constants, embedded::motion_glsl(), vertex), std::string(geometry),
            fmt::format("{}{}", constants, fragment), captured};
}

/// Keeps drawing within a part of the picture while it lives.
class Scissors {
public:
    explicit Scissors(const Box& pixels) {
        const glm::ivec2 low = pixels.min;
        const glm::ivec2 size = glm::max(pixels.size(), 0.0F);
        glScissor(low.x, low.y, size.x, size.y);
        glEnable(GL_SCISSOR_TEST);
    }
    ~Scissors() { glDisable(GL_SCISSOR_TEST); }
    Scissors(const Scissors&) = delete;
    Scissors& operator=(const Scissors&) = delete;
};

} // namespace

Renderer::Uploaded::Uploaded(const SceneData& scene, DrawList list)
    : tables{{{std::as_bytes(scene.splines.values()), GL_RGBA32F},
              {std::as_bytes(scene.splines.starts()), GL_R32I},
              {std::as_bytes(scene.styles.values()), GL_RGBA32F},
              {std::as_bytes(scene.styles.starts()), GL_R32I},
              {std::as_bytes(std::span(scene.points)), GL_RGBA32I},
              {std::as_bytes(std::span(list.items)), GL_RGBA32I}}},
      batches(std::move(list.layers)), layers(scene.layers.begin(), scene.layers.end()), frame(scene.frame),
      colors(scene.colors), text_scale(scene.text_scale) {}

Renderer::Renderer()
    : polygons_(make_program(embedded::polygon_vert(), embedded::polygon_frag())),
      strokes_(make_program(embedded::stroke_vert(), embedded::stroke_frag(), embedded::stroke_geom())),
      circles_(make_program(embedded::circle_vert(), embedded::circle_frag(), {}, "v_centre")),
      glyphs_(make_program(embedded::glyph_vert(), embedded::glyph_frag())) {
    for (const Program* program : {&polygons_, &strokes_, &circles_, &glyphs_}) {
        program->use();
        for (std::size_t unit = 0; unit < samplers.size(); ++unit)
            glUniform1i(program->uniform(samplers[unit]), static_cast<GLint>(unit));
    }
    std::array<GLfloat, 2> sizes{};
    glGetFloatv(GL_POINT_SIZE_RANGE, sizes.data());
    largest_sprite_ = std::min(sizes[1], 2.0F * sprite_margin);
    upload({});
}

void Renderer::upload(const SceneData& scene) {
    scene_ = std::make_unique<Uploaded>(scene, make_draw_list(scene, atlas_));
    atlas_.upload();
    titles_.reset();
    backdrop_holds_.reset();
}

void Renderer::set_frame(const Box& frame) {
    if (std::exchange(scene_->frame, frame) != frame)
        backdrop_holds_.reset();
}

const Renderer::SetTitles& Renderer::titles_for(Size size, const Shot& shot) {
    if (!titles_ || titles_->wanted != std::tie(shot.title, shot.caption, size)) {
        const Titles titles = set_titles(shot, size, scene_->colors, scene_->text_scale, atlas_.fonts);
        titles_ = std::make_unique<SetTitles>(
            SetTitles{{shot.title, shot.caption, size},
                      titles.content_area,
                      std::make_unique<Uploaded>(titles.scene, make_draw_list(titles.scene, atlas_))});
        atlas_.upload();
    }
    return *titles_;
}

Fit Renderer::fit(Size size, const Shot& shot) {
    return {scene_->frame, titles_for(size, shot).content_area,
            room_wanted(scene_->layers, shot.layers) * pixel_scale(size)};
}

void Renderer::prepare_state(const Uploaded& scene) const {
    glBindVertexArray(vertex_array_.get());
    for (GLuint unit = 0; unit < scene.tables.size(); ++unit)
        scene.tables[unit].bind(unit);
    atlas_.bind(to_index(scene.tables.size()));
    glActiveTexture(GL_TEXTURE0);
    glEnable(GL_PROGRAM_POINT_SIZE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

void Renderer::use(const Program& program, const LayerSettings& layer, Batch batch, const Frame& frame) {
    const float pixel = frame.pixel;
    const View view = frame.view_of(layer);
    const Color background = frame.scene.colors.background;
    program.use();
    glUniform1f(program.uniform("u_time"), frame.time);
    glUniform1i(program.uniform("u_first_item"), batch.first);
    glUniform3f(program.uniform("u_view"), view.shift.x, view.shift.y, view.scale);
    glUniform2f(program.uniform("u_viewport"), frame.size.vec().x, frame.size.vec().y);
    glUniform1f(program.uniform("u_pixel"), pixel * frame.scene.text_scale);
    glUniform1f(program.uniform("u_width_unit"), layer.scene_widths ? view.scale : pixel);
    glUniform1f(program.uniform("u_radius_unit"), frame.radius_unit(layer));
    glUniform1i(program.uniform("u_diamonds"), layer.diamonds ? 1 : 0);
    glUniform1f(program.uniform("u_halo"), layer.halo * pixel);
    glUniform1f(program.uniform("u_ring_width"), layer.ring_width * pixel);
    glUniform1f(program.uniform("u_trail_seconds"), layer.trail_seconds);
    glUniform3f(program.uniform("u_background"), background.r, background.g, background.b);
}

// Counts each pixel's winding number in the stencil buffer, then paints and clears where it is not zero.
// That needs no triangulation, so it holds for any outline, at every moment of a morph.
void Renderer::draw_polygons(const LayerSettings& layer, Batch batch, const Frame& frame) const {
    use(polygons_, layer, batch, frame);
    glEnable(GL_STENCIL_TEST);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glStencilFunc(GL_ALWAYS, 0, 0xFF);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR_WRAP);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    glDrawArrays(GL_TRIANGLES, 0, batch.count * 3);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_ZERO);
    glDrawArrays(GL_TRIANGLES, 0, batch.count * 3);
    glDisable(GL_STENCIL_TEST);
}

// A point sprite is one vertex to evaluate in place of four, but drivers limit its size.
void Renderer::draw_circles(const LayerSettings& layer, const LayerBatches& batches,
                            const Frame& frame) const {
    use(circles_, layer, batches.circles, frame);
    const float radius = batches.largest_circle * frame.radius_unit(layer);
    if (2 * (radius + (layer.ring_width + 2 * layer.halo) * frame.pixel + 2) > largest_sprite_) {
        glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, batches.circles.count);
        return;
    }
    glUniform1f(circles_.uniform("u_sprite_margin"), sprite_margin);
    glViewport(-sprite_margin, -sprite_margin, frame.size.width + 2 * sprite_margin,
               frame.size.height + 2 * sprite_margin);
    glDrawArrays(GL_POINTS, 0, batches.circles.count);
    glViewport(0, 0, frame.size.width, frame.size.height);
    glUniform1f(circles_.uniform("u_sprite_margin"), 0);
}

void Renderer::draw_layers(std::size_t first, std::size_t end, const Frame& frame,
                           const LayerSwitches& switches) const {
    for (std::size_t i = first; i < end; ++i) {
        const LayerSettings& layer = frame.scene.layers[i];
        const LayerBatches& batches = frame.scene.batches[i];
        if (!is_shown(layer, switches))
            continue;
        const Scissors scissors(frame.area_of(layer));
        if (!batches.polygons.empty())
            glClear(GL_STENCIL_BUFFER_BIT);
        for (const Batch batch : batches.polygons)
            draw_polygons(layer, batch, frame);
        if (batches.strokes.count > 0) {
            use(strokes_, layer, batches.strokes, frame);
            glDrawArrays(GL_LINE_STRIP_ADJACENCY, 0, batches.strokes.count);
        }
        if (batches.circles.count > 0)
            draw_circles(layer, batches, frame);
        for (int halo = layer.halo > 0 ? 1 : 0; halo >= 0 && batches.glyphs.count > 0; --halo) {
            use(glyphs_, layer, batches.glyphs, frame);
            glUniform1i(glyphs_.uniform("u_halo_pass"), halo);
            glDrawArrays(GL_TRIANGLES, 0, batches.glyphs.count / 3 * 6);
        }
    }
}

void Renderer::draw(const Framebuffer& target, float time, const Shot& shot) {
    const Size size = target.size();
    const SetTitles& titles = titles_for(size, shot);
    const Frame frame{
        {titles.content_area, fit(size, shot).view(shot.camera), pixel_scale(size), shot.camera.zoom},
        *scene_,
        size,
        time};
    const Backdrop wanted = choose_backdrop(time, shot);
    prepare_state(*scene_);
    if (wanted.layers == 0) {
        clear(target, shot.transparent);
    } else {
        if (!backdrop_ || backdrop_->size() != target.size()) {
            backdrop_ = std::make_unique<Framebuffer>(target.size());
            backdrop_holds_.reset();
        }
        if (std::exchange(backdrop_holds_, wanted) != wanted) {
            clear(*backdrop_, shot.transparent);
            draw_layers(0, wanted.layers, frame, shot.layers);
        }
        target.bind();
        backdrop_->copy_out(0, 0);
    }
    draw_layers(wanted.layers, scene_->layers.size(), frame, shot.layers);
    prepare_state(*titles.scene);
    draw_layers(0, titles.scene->layers.size(),
                {{size.box(), frame.view, frame.pixel}, *titles.scene, size, time}, {});
}

Renderer::Backdrop Renderer::choose_backdrop(float time, const Shot& shot) const {
    constexpr float worthwhile = 1; // Seconds.
    Backdrop backdrop{shot, 0, Changes().quiet_around(time)};
    for (std::size_t i = 0; i < scene_->layers.size(); ++i) {
        if (!is_shown(scene_->layers[i], shot.layers))
            continue;
        const TimeSpan own = scene_->batches[i].changes.quiet_around(time);
        const TimeSpan both{std::max(own.start, backdrop.valid.start), std::min(own.end, backdrop.valid.end)};
        if (both.end - both.start < worthwhile)
            break;
        backdrop.layers = i + 1;
        backdrop.valid = both;
    }
    return backdrop;
}

void Renderer::draw_detail(const Framebuffer& target, float time, const Box& part, float pixel,
                           LayerSwitches layers) {
    for (const LayerSettings& layer : scene_->layers)
        if (layer.pinned)
            layers[layer.name] = false;
    prepare_state(*scene_);
    clear(target, false);
    const Box whole = target.size().box();
    draw_layers(0, scene_->layers.size(),
                {{whole, Fit(part, whole).view({}), pixel}, *scene_, target.size(), time}, layers);
}

void Renderer::clear(const Framebuffer& target, bool transparent) const {
    const Color color = transparent ? Color().faded(0) : scene_->colors.background;
    target.bind();
    glClearColor(color.r, color.g, color.b, color.a);
    glClear(GL_COLOR_BUFFER_BIT);
}

std::vector<Vec2> Renderer::capture_circles(std::size_t layer, const Framebuffer& target, float time,
                                            const Camera& camera) {
    const Batch batch = scene_->batches.at(layer).circles;
    std::vector<Vec2> centres(static_cast<std::size_t>(batch.count));
    const auto bytes = static_cast<GLsizeiptr>(std::span(centres).size_bytes());
    const GlName buffer(glGenBuffers, glDeleteBuffers);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer.get());
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, bytes, nullptr, GL_STREAM_READ);

    target.bind();
    prepare_state(*scene_);
    const Box whole = target.size().box();
    use(circles_, scene_->layers[layer], batch,
        {{whole, Fit(scene_->frame, whole).view(camera), 1}, *scene_, target.size(), time});
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArraysInstanced(GL_POINTS, 0, 1, batch.count);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, bytes, centres.data());
    return centres;
}

} // namespace convoy
