#include "cli/report.hpp"

#include "export/outputs.hpp"

#include <nlohmann/json.hpp>

namespace convoy {

std::string make_report(const Outcome& outcome, const ExportOptions& film, bool with_metrics,
                        const Progress& progress) {
    const FrameClock clock = clock_of(outcome.scene, film);
    const DBox& bounds = outcome.scene.projection.bounds();
    nlohmann::ordered_json steps = nlohmann::ordered_json::object();
    for (const StepTime& step : outcome.steps)
        steps[step.name] = steps.value(step.name, 0.0) + step.seconds;
    nlohmann::ordered_json report{{"objects", outcome.scene.objects.size()},
                                  {"points", 0},
                                  {"skipped_rows", 0},
                                  {"bounds", {bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y}},
                                  {"duration", clock.seconds()},
                                  {"solve_seconds", total_seconds(outcome.steps)},
                                  {"steps", steps}};
    if (with_metrics && outcome.measure)
        for (const auto& [name, value] :
             outcome.measure(outcome.scene, {outcome.scene, clock.fps(), film.duration}, progress))
            report["metrics"][name] = value;
    outcome.describe(report);
    return report.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace convoy
