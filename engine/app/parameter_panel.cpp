#include <convoy/app/parameter_panel.hpp>

#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

namespace convoy {
namespace {

/// `automatic` is what a value of zero stands for, if the parameter allows one.
bool real_slider(double& value, const Range& range, double automatic) {
    const bool chosen = !range.automatic || value != 0;
    double shown = chosen ? value : automatic;
    const char* format = !chosen         ? (range.max < 1 ? "%.4f (auto)" : "%.0f (auto)")
                         : range.max < 1 ? "%.4f"
                                         : "%.2f";
    const ImGuiSliderFlags flags =
        ImGuiSliderFlags_AlwaysClamp | (range.logarithmic ? ImGuiSliderFlags_Logarithmic : 0);
    if (!ImGui::SliderScalar("##value", ImGuiDataType_Double, &shown, &range.min, &range.max, format, flags))
        return false;
    value = shown;
    return true;
}

bool name_picker(std::string_view control, std::string& name, std::vector<std::string> names,
                 Landmarks& landmarks) {
    names.insert(names.begin(), "–");
    auto current = name.empty() ? names.begin() : std::ranges::find(names, name);
    if (current == names.end()) // As it was typed on the command line.
        current = names.insert(names.end(), name);
    const std::optional<std::size_t> picked =
        pick(control, names, static_cast<std::size_t>(current - names.begin()), landmarks);
    if (picked)
        name = *picked == 0 ? "" : names[*picked];
    return picked.has_value();
}

bool control(const Parameter& parameter, const Study& study, const Scene& scene, Landmarks& landmarks) {
    if (const auto* flag = std::get_if<bool*>(&parameter.field))
        return ImGui::Checkbox("##value", *flag);
    if (const auto* real = std::get_if<double*>(&parameter.field))
        return real_slider(**real, parameter.range,
                           parameter.unit == "seconds" ? scene.duration : scene.radius);
    if (const auto* whole = std::get_if<int*>(&parameter.field))
        return ImGui::SliderInt("##value", *whole, static_cast<int>(parameter.range.min),
                                static_cast<int>(parameter.range.max), "%d", ImGuiSliderFlags_AlwaysClamp);
    if (const auto* options = std::get_if<Choice>(&parameter.field)) {
        const std::optional<std::size_t> picked =
            pick(parameter.name, {options->names.begin(), options->names.end()}, options->get(), landmarks);
        if (picked)
            options->set(*picked);
        return picked.has_value();
    }
    const Name& name = std::get<Name>(parameter.field);
    if (!name.plural())
        return name_picker(parameter.name, *name.text, study.names(name.kind), landmarks);
    ImGui::InputText("##value", name.text);
    return ImGui::IsItemDeactivatedAfterEdit();
}

} // namespace

ParameterPanel::ParameterPanel(Study& study)
    : study_(study), parameters_(study.parameters()), initial_(parameters_.size()) {
    std::ranges::transform(parameters_, initial_.begin(), &Parameter::text);
}

bool ParameterPanel::draw(const Scene& scene, Landmarks& landmarks, const std::function<void()>& own_panel) {
    bool changed = false;
    std::string_view section;
    bool open = true;
    for (std::size_t i = 0; i < parameters_.size(); ++i) {
        const Parameter& parameter = parameters_[i];
        if (parameter.section != section && section == parameters_.front().section)
            own_panel();
        if (parameter.section != section)
            open = heading(section = parameter.section);
        if (!open)
            continue;
        const std::string name(parameter.name);
        ImGui::PushID(name.c_str());
        field_label(parameter.label);
        changed = control(parameter, study_, scene, landmarks) || changed;
        if (ImGui::IsItemClicked(ImGuiMouseButton_Right)) {
            parameter.parse(initial_[i]);
            changed = true;
        }
        finish_control(landmarks, name,
                       fmt::format("{}.\n--{}{}{}. Right-click to reset.", parameter.help, name,
                                   parameter.unit.empty() ? "" : ", in ", parameter.unit));
        ImGui::PopID();
    }
    return changed;
}

} // namespace convoy
