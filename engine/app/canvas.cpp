#include <convoy/app/canvas.hpp>

#include <convoy/app/panel_style.hpp>
#include <convoy/core/text.hpp>
#include <convoy/scene/sample.hpp>

namespace convoy {

void Canvas::show(const Scene& scene) {
    renderer_.upload(scene);
    if (!grabbed_) // What is being dragged must stay under the mouse.
        frame_ = scene.frame;
    renderer_.set_frame(frame_);
}

Response Canvas::take_mouse(const Box& area, const Outcome& outcome, float time) {
    const ImGuiIO& io = ImGui::GetIO();
    pixels_a_unit_ = to_vec(io.DisplayFramebufferScale);
    const Vec2 pixels = glm::max(area.size() * pixels_a_unit_, Vec2(1));
    const Size size{static_cast<int>(pixels.x), static_cast<int>(pixels.y)};
    if (!picture_ || picture_->size() != size)
        picture_ = std::make_unique<Framebuffer>(size);

    tooltip_.clear();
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
    for (const Vec2 place : response.sketch)
        draw->PathLineTo({on_screen(place).x, on_screen(place).y});
    draw->PathStroke(packed(theme::text), 0, 2);
}

void Canvas::draw(const Window& window, float time) {
    renderer_.draw(*picture_, time, shot);
    window.bind();
    picture_->copy_out(0, window.size().height - picture_->size().height);
}

Vec2 Canvas::on_screen(Vec2 place) const {
    const Vec2 pixel = view().to_pixel(place);
    return Vec2(pixel.x, picture_->size().vec().y - pixel.y) / pixels_a_unit_;
}

} // namespace convoy
