#pragma once

#include <convoy/app/study.hpp>
#include <convoy/app/widgets.hpp>

namespace convoy {

/// A control for each of a study's parameters.
class ParameterPanel {
public:
    explicit ParameterPanel(Study& study);

    /// True if the user changed a value. `own_panel` is drawn after the first section.
    bool draw(const Scene& scene, Landmarks& landmarks, const std::function<void()>& own_panel);

private:
    const Study& study_;
    std::vector<Parameter> parameters_;
    std::vector<std::string> initial_; ///< Their values when the window opened.
};

} // namespace convoy
