#include "export/trace.hpp"

#include "export/staged_file.hpp"
#include "scene/sample.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace convoy {
namespace {

/// Appends a JSON list of the points point_at(0), ..., point_at(count - 1).
template <class PointAt>
void append_points(std::string& text, std::size_t count, const PointAt& point_at) {
    text += '[';
    for (std::size_t i = 0; i < count; ++i) {
        const DVec2 point = point_at(i);
        fmt::format_to(std::back_inserter(text), "{}[{},{}]", i > 0 ? "," : "", point.x, point.y);
    }
    text += ']';
}

} // namespace

void write_trace(const SceneData& scene, const FrameClock& clock, FrameRange range,
                 const std::filesystem::path& file, const Progress& progress) {
    if (scene.routes.size() != scene.objects.size())
        throw UsageError(file.string() + ": only animations of tracks and of scatter plots have a trace");
    StagedFile staged(file);
    staged.write(fmt::format(R"({{"format":"convoy-trace","version":1,"fps":{},"radius":{},"objects":[)",
                             clock.fps(), scene.radius));
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        progress.throw_if_cancelled();
        const SceneObject& object = scene.objects[i];
        const std::string id =
            nlohmann::json(object.id).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
        std::string text =
            fmt::format("{}\n{{\"id\":{},\"group\":{},\"positions\":", i > 0 ? "," : "", id, object.group);
        append_points(text, range.end - range.first, [&](std::size_t frame) {
            return sample_object(scene, object, clock.time_of_frame(range.first + frame));
        });
        text += ",\"route\":";
        const std::span<const Vec2> route = scene.routes[i];
        append_points(text, route.size(), [&](std::size_t k) {
            return k == 0                  ? object.start
                   : k + 1 == route.size() ? object.end
                                           : scene
                                                 .projection_at(scene.duration * static_cast<float>(k) /
                                                                static_cast<float>(route.size() - 1))
                                                 .to_input(route[k]);
        });
        staged.write(text + '}');
    }
    staged.write("\n]}\n");
    staged.commit();
}

} // namespace convoy
