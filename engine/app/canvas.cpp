#include <convoy/app/canvas.hpp>

#include <convoy/app/panel_style.hpp>
#include <convoy/core/text.hpp>
#include <convoy/scene/sample.hpp>

namespace convoy {

void Canvas::show(const Scene& scene) {
    renderer_.upload(scene);
    if (frame_ == Box())
        frame_ = scene.frame;
    wanted_frame_ = scene.frame;
    renderer_.set_frame(frame_);
}

// A new scene's frame is reached smoothly, and not while something is dragged: that must stay under the
// mouse.
void Canvas::follow_frame() {
    const float share = std::min(8 * ImGui::GetIO().DeltaTime, 0.5F);
    const float left =
        glm::distance(frame_.min, wanted_frame_.min) + glm::distance(frame_.max, wanted_frame_.max);
    if (!grabbed_)
        frame_ = left < 1e-3F * frame_.longer_side() ? wanted_frame_
                                                     : Box{glm::mix(frame_.min, wanted_frame_.min, share),
                                                           glm::mix(frame_.max, wanted_frame_.max, share)};
    renderer_.set_frame(frame_);
}

Response Canvas::take_mouse(const Box& area, const Outcome& outcome, float time) {
    const ImGuiIO& io = ImGui::GetIO();
    pixels_a_unit_ = to_vec(io.DisplayFramebufferScale);
    const Vec2 pixels = glm::max(area.size() * pixels_a_unit_, Vec2(1));
    const Size size{static_cast<int>(pixels.x), static_cast<int>(pixels.y)};
    if (!picture_ || picture_->size() != size)
        picture_ = std::make_unique<Framebuffer>(size);

    follow_frame();
    tooltip_.clear();
    magnified_.reset();
    if (!dragging_ && (io.WantCaptureMouse || !ImGui::IsMousePosValid()))
        return {};
    const Vec2 upwards = pixels_a_unit_ * Vec2(1, -1);
    const Vec2 pixel =
        (to_vec(ImGui::IsMousePosValid() ? io.MousePos : io.MouseClickedPos[0]) - Vec2(0, area.max.y)) *
        upwards;
    Pointer pointer{view().to_scene(pixel), pixels_a_unit_.x / view().scale, time};
    pointer.pressed = io.MouseClicked[0];
    pointer.held = io.MouseDown[0] && (dragging_ || pointer.pressed);
    pointer.released = dragging_ && !io.MouseDown[0];
    pointer.clicked = pointer.released && io.MouseDragMaxDistanceSqr[0] < 16;
    pointer.shift = io.KeyShift;
    pointer.seconds = ImGui::GetTime();
    if (!pointer.held || pointer.pressed)
        pointer.hovered = pick_object(outcome.scene, time, pointer.place, 5 * pointer.pixel);

    Response response = outcome.point ? outcome.point(outcome.scene, pointer) : Response();
    if (dragging_ && pointer.held && !response.grabs)
        shot.camera.pan(to_vec(io.MouseDelta) * upwards, frame_, size);
    if (io.MouseWheel != 0)
        shot.camera.zoom(std::pow(1.2F, io.MouseWheel), pixel, frame_, size);
    dragging_ = pointer.held;
    grabbed_ = pointer.held && response.grabs;
    if (response.tooltip.empty() && pointer.hovered != no_index)
        response.tooltip = shortened(outcome.scene.objects[pointer.hovered].name(), 80);
    annotate(response);
    return response;
}

void Canvas::annotate(const Response& response) {
    tooltip_ = response.tooltip;
    if (!tooltip_.empty())
        ImGui::SetTooltip("%s", tooltip_.c_str());
    ImDrawList* draw = ImGui::GetBackgroundDrawList();
    magnified_ = response.lens;
    for (const Polyline& sketch : response.sketches) {
        for (const Vec2 place : sketch) {
            if (const Vec2 pixel = view().to_pixel(place); magnified_ && lens_box().overlaps({pixel, pixel}))
                draw->PathStroke(packed(theme::text), 0, 3);
            else
                draw->PathLineTo({on_screen(place).x, on_screen(place).y});
        }
        draw->PathStroke(packed(theme::text), 0, 3);
    }
    if (magnified_) {
        const Box box = lens_box();
        const Vec2 low = Vec2(box.min.x, picture_->size().vec().y - box.max.y) / pixels_a_unit_;
        const Vec2 high = low + box.size() / pixels_a_unit_;
        draw->AddRect({low.x, low.y}, {high.x, high.y}, packed(theme::quiet_text), 0, 0, 2);
    }
}

// In the lower corner that is farther from what it magnifies.
Box Canvas::lens_box() const {
    const Vec2 whole = picture_->size().vec();
    const float side = std::floor(std::max(0.5F * std::min(whole.x, whole.y), 1.0F));
    const Vec2 corner(view().to_pixel(magnified_->centre()).x < whole.x / 2 ? whole.x - side - 12 : 12, 12);
    return {corner, corner + side};
}

void Canvas::draw(const Window& window, float time) {
    renderer_.draw(*picture_, time, shot);
    if (magnified_) {
        const Box box = lens_box();
        const Size size{static_cast<int>(box.size().x), static_cast<int>(box.size().y)};
        if (!lens_ || lens_->size() != size)
            lens_ = std::make_unique<Framebuffer>(size);
        renderer_.draw_detail(*lens_, time, *magnified_, 2 * pixel_scale(picture_->size()), shot.layers);
        picture_->bind();
        lens_->copy_out(static_cast<int>(box.min.x), static_cast<int>(box.min.y));
    }
    window.bind();
    picture_->copy_out(0, window.size().height - picture_->size().height);
}

Vec2 Canvas::on_screen(Vec2 place) const {
    const Vec2 pixel = view().to_pixel(place);
    return Vec2(pixel.x, picture_->size().vec().y - pixel.y) / pixels_a_unit_;
}

} // namespace convoy
