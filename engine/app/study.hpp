#pragma once

#include <convoy/core/parameter.hpp>
#include <convoy/core/progress.hpp>
#include <convoy/io/read_options.hpp>
#include <convoy/scene/frame_clock.hpp>

#include <nlohmann/json_fwd.hpp>

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>

namespace convoy {

/// What every command takes besides its method's parameters.
struct Input {
    std::vector<std::filesystem::path> files; ///< None means the sample.
    ReadOptions read;
    std::optional<DBox> bounds;
    std::uint32_t seed = 1;
};

struct Outcome {
    Scene scene;
    std::vector<StepTime> steps;
    /// Adds the method's own keys to a report.
    std::function<void(nlohmann::ordered_json&)> describe;
};

/// A solve with the parameters that were current when it was made. One runs at a time, on any thread.
using Job = std::function<Outcome(Progress&)>;

struct Column {
    std::string name;
    bool numeric;
};

/// One method at work on one data set: all that the command line and the window know of a method.
class Study {
public:
    Study() = default;
    virtual ~Study() = default;
    Study(const Study&) = delete;
    Study& operator=(const Study&) = delete;

    /// Bound to this study's current values.
    virtual std::vector<Parameter> parameters() = 0;
    /// Once, before all that follow.
    virtual void load(const Input& input) = 0;

    [[nodiscard]] virtual std::string title() const = 0;
    [[nodiscard]] virtual std::vector<Column> columns() const = 0;
    virtual Job job() = 0;
    /// The papers' metrics of a scene that job() gave.
    [[nodiscard]] virtual std::vector<std::pair<std::string, double>>
    metrics(const Scene& scene, const FrameClock& clock, const Progress& progress) const = 0;
};

/// A subcommand of `convoy`.
struct Command {
    std::string_view name;
    std::string_view summary;
    std::unique_ptr<Study> (*make_study)();
};

std::span<const Command> commands();

} // namespace convoy
