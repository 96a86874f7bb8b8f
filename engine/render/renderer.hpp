#pragma once

#include "render/draw_list.hpp"
#include "render/framebuffer.hpp"
#include "render/framing.hpp"
#include "render/program.hpp"
#include "scene/scene.hpp"

#include <memory>
#include <optional>
#include <string>
#include <tuple>

namespace convoy {

/// Draws any moment of a SceneData in the current GL context, which must outlive it.
class Renderer {
public:
    Renderer();

    /// But for a new title, the only call that sends data to the GPU. If it throws, the scene before stays.
    void upload(const SceneData& scene);

    /// Until the next upload(), cameras count from `frame` in place of the scene's own.
    void set_frame(const Box& frame);

    /// Where the frame goes in a picture of this size.
    Fit fit(Size size, const Shot& shot);

    void draw(const Framebuffer& target, float time, const Shot& shot = {});

    /// Draws just `part` of the scene, as through a lens. `pixel` is as pixel_scale() gives it.
    void draw_detail(const Framebuffer& target, float time, const Box& part, float pixel,
                     LayerSwitches layers);

    /// Where the circle shader puts the centre of each circle of a layer, in pixels, by transform feedback.
    std::vector<Vec2> capture_circles(std::size_t layer, const Framebuffer& target, float time,
                                      const Camera& camera);

private:
    /// A scene on the GPU, and the little of it that draw calls need.
    struct Uploaded {
        Uploaded(const SceneData& scene, DrawList list);

        std::array<BufferTexture, 6> tables;
        std::vector<LayerBatches> batches;
        std::vector<LayerSettings> layers;
        Box frame;
        Colors colors;
        float text_scale;
    };

    /// What is the same for every draw call of a frame.
    struct Frame : Framing {
        const Uploaded& scene;
        Size size;
        float time;
    };

    /// The titles of the latest shot, and what they were set for.
    struct SetTitles {
        std::tuple<std::string, std::string, Size> wanted;
        Box content_area;
        std::unique_ptr<Uploaded> scene;
    };

    const SetTitles& titles_for(Size size, const Shot& shot);
    void prepare_state(const Uploaded& scene) const;
    void clear(const Framebuffer& target, bool transparent) const;
    static void use(const Program& program, const LayerSettings& layer, Batch batch, const Frame& frame);
    void draw_layers(std::size_t first, std::size_t end, const Frame& frame,
                     const LayerSwitches& switches) const;
    void draw_circles(const LayerSettings& layer, const LayerBatches& batches, const Frame& frame) const;
    void draw_polygons(const LayerSettings& layer, Batch batch, const Frame& frame) const;

    Program polygons_;
    Program strokes_;
    Program circles_;
    Program glyphs_;
    GlName vertex_array_{glGenVertexArrays, glDeleteVertexArrays};
    GlyphAtlas atlas_;
    std::unique_ptr<Uploaded> scene_;
    std::unique_ptr<SetTitles> titles_;

    /// The layers at the back that stand still for a while, such as a map, are drawn once and then copied.
    struct Backdrop {
        Shot shot;
        std::size_t layers;
        TimeSpan valid;

        bool operator==(const Backdrop&) const = default;
    };
    [[nodiscard]] Backdrop choose_backdrop(float time, const Shot& shot) const;

    std::unique_ptr<Framebuffer> backdrop_;
    std::optional<Backdrop> backdrop_holds_;
    float largest_sprite_ = 0; ///< In pixels across.
};

} // namespace convoy
