#include <convoy/output.hpp>

#include "core/setting_names.hpp"
#include "export/outputs.hpp"
#include "scene/scene_handle.hpp"

#include <future>

namespace convoy {

void write(const Scene& scene, const std::filesystem::path& file, const ExportOptions& options) {
    const std::shared_ptr<const SceneData> data = data_behind(scene);
    ExportOptions worded = options;
    worded.on_warning = library_sink(options.on_warning);
    with_library_errors([&] {
        check_layers(*data, options.layers);
        // A thread has one current GL context, and this one's may be the caller's.
        std::async(std::launch::async, [&] { write_outputs(*data, {&file, 1}, worded, Progress()); }).get();
    });
}

} // namespace convoy
