#include <convoy/output.hpp>

#include "commands/registry.hpp"
#include "core/setting_names.hpp"
#include "scene/scene_handle.hpp"
#include "studio/studio.hpp"

namespace convoy {
namespace {

/// A scene that is made already, and so has no parameters.
class FinishedAnimator final : public Animator {
public:
    explicit FinishedAnimator(const SceneData& scene) : scene_(scene) {}

    std::vector<Parameter> parameters() override { return {}; }
    Settings load(const Input& /*input*/) override { return {}; }
    [[nodiscard]] std::string source() const override { return "scene"; }
    [[nodiscard]] std::vector<std::string> names(NameKind /*kind*/) const override { return {}; }
    Job job(const Request& /*request*/) override {
        return [this](Progress&) { return Outcome{scene_, {}}; };
    }

private:
    const SceneData& scene_;
};

} // namespace

void show(const Scene& scene) {
    const std::shared_ptr<const SceneData> data = data_behind(scene);
    const Command none{};
    const auto document = std::make_shared<Document>(none, std::make_unique<FinishedAnimator>(*data));
    with_library_errors([&] {
        Progress progress;
        Studio studio(commands(), Opened{document, document->job(true)(progress), {}}, 0);
        while (studio.frame()) {
        }
    });
}

} // namespace convoy
