#include "methods/rhombus/plan.hpp"

namespace convoy::rhombus {

Schedule::Schedule(const RhombusParams& params, const Selection& selection) {
    constexpr float longest_film = 40;
    constexpr float slowest_flow = 0.7F; // Seconds a step.
    constexpr float reading_time = 1.5F; // For new axes, or for the ends of a film that flows.
    const std::size_t transitions = selection.steps.size() - 1;
    if (params.step_seconds > 0) {
        moving = static_cast<float>(params.step_seconds);
        lead = resting = moving / 5;
    } else if (selection.has_views()) {
        lead = resting = reading_time;
    } else if (duration(transitions) > longest_film) {
        lead = reading_time;
        resting = 0;
        moving = std::min((longest_film - 2.1F * lead) / static_cast<float>(transitions), slowest_flow);
    }
}

} // namespace convoy::rhombus
