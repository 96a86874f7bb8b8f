#include <convoy/app/parameter_panel.hpp>

#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

namespace convoy {
namespace {

/// Records the option of a list that was just drawn.
using Marker = std::function<void(const std::string&)>;

/// `automatic` is what a value of zero stands for, if the parameter allows one.
bool real_slider(double& value, const Range& range, double automatic) {
    const bool chosen = !range.automatic || value != 0;
    double shown = chosen ? value : automatic;
    const char* format = !chosen ? "%.4f (auto)" : range.max < 1 ? "%.4f" : "%.2f";
    const ImGuiSliderFlags flags =
        ImGuiSliderFlags_AlwaysClamp | (range.logarithmic ? ImGuiSliderFlags_Logarithmic : 0);
    if (!ImGui::SliderScalar("##value", ImGuiDataType_Double, &shown, &range.min, &range.max, format, flags))
        return false;
    value = shown;
    return true;
}

/// The user's text is drawn apart from any label, in which ImGui would read "##" as a mark.
std::optional<std::size_t> pick(const std::vector<std::string>& names, std::size_t current,
                                const Marker& mark) {
    std::optional<std::size_t> picked;
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const ImVec2 padding = ImGui::GetStyle().FramePadding;
    const ImVec4 clip(corner.x, corner.y, corner.x + ImGui::CalcItemWidth() - ImGui::GetFrameHeight(),
                      corner.y + ImGui::GetFrameHeight());
    if (ImGui::BeginCombo("##value", "", ImGuiComboFlags_HeightLarge)) {
        for (std::size_t i = 0; i < names.size(); ++i) {
            const float left = ImGui::GetCursorPosX();
            if (ImGui::Selectable(fmt::format("##{}", i).c_str(), i == current) && i != current)
                picked = i;
            mark(names[i]);
            ImGui::SameLine(left);
            ImGui::TextUnformatted(names[i].c_str());
        }
        ImGui::EndCombo();
    }
    ImGui::GetWindowDrawList()->AddText(nullptr, 0, {corner.x + padding.x, corner.y + padding.y},
                                        ImGui::GetColorU32(ImGuiCol_Text), names[current].c_str(), nullptr, 0,
                                        &clip);
    return picked;
}

bool name_picker(std::string& name, std::vector<std::string> names, const Marker& mark) {
    names.insert(names.begin(), "–");
    auto current = name.empty() ? names.begin() : std::ranges::find(names, name);
    if (current == names.end()) // As it was typed on the command line.
        current = names.insert(names.end(), name);
    const std::optional<std::size_t> picked =
        pick(names, static_cast<std::size_t>(current - names.begin()), mark);
    if (picked)
        name = *picked == 0 ? "" : names[*picked];
    return picked.has_value();
}

bool control(const Parameter& parameter, const Study& study, const Scene& scene, const Marker& mark) {
    if (const auto* flag = std::get_if<bool*>(&parameter.field))
        return ImGui::Checkbox("##value", *flag);
    if (const auto* real = std::get_if<double*>(&parameter.field))
        return real_slider(**real, parameter.range, scene.radius);
    if (const auto* whole = std::get_if<int*>(&parameter.field))
        return ImGui::SliderInt("##value", *whole, static_cast<int>(parameter.range.min),
                                static_cast<int>(parameter.range.max), "%d", ImGuiSliderFlags_AlwaysClamp);
    if (const auto* options = std::get_if<Choice>(&parameter.field)) {
        const std::optional<std::size_t> picked =
            pick({options->names.begin(), options->names.end()}, options->get(), mark);
        if (picked)
            options->set(*picked);
        return picked.has_value();
    }
    const Name& name = std::get<Name>(parameter.field);
    if (!name.plural())
        return name_picker(*name.text, study.names(name.kind), mark);
    ImGui::InputText("##value", name.text);
    return ImGui::IsItemDeactivatedAfterEdit();
}

} // namespace

ParameterPanel::ParameterPanel(Study& study)
    : study_(study), parameters_(study.parameters()), initial_(parameters_.size()) {
    std::ranges::transform(parameters_, initial_.begin(), &Parameter::text);
}

bool ParameterPanel::draw(const Scene& scene, Landmarks& landmarks) {
    bool changed = false;
    std::string_view section;
    bool open = true;
    for (std::size_t i = 0; i < parameters_.size(); ++i) {
        const Parameter& parameter = parameters_[i];
        if (parameter.section != section)
            open = heading(section = parameter.section);
        if (!open)
            continue;
        const std::string name(parameter.name);
        ImGui::PushID(name.c_str());
        ImGui::AlignTextToFramePadding();
        ImGui::TextUnformatted(std::string(parameter.label).c_str());
        ImGui::SameLine(ImGui::GetFontSize() * 7.4F);
        ImGui::SetNextItemWidth(-1);
        const auto mark = [&](const std::string& option) {
            finish_control(landmarks, fmt::format("{} option {}", name, option), "");
        };
        changed = control(parameter, study_, scene, mark) || changed;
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
