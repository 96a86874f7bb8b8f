#include "commands/geotopo/geotopo_panel.hpp"

#include "core/text.hpp"
#include "methods/geotopo/questions.hpp"
#include "studio/widgets/panel_style.hpp"
#include "studio/widgets/widgets.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace convoy {
namespace {

using geotopo::Network;
using geotopo::Stay;

/// A picker that keeps its choice by name, as numbers change from solve to solve.
Index choose(const char* label, const std::vector<std::string>& names, std::string& chosen,
             Landmarks& landmarks) {
    auto current = static_cast<std::size_t>(std::ranges::find(names, chosen) - names.begin()) % names.size();
    ImGui::PushID(label);
    field_label(label);
    current = pick(label, names, current, landmarks).value_or(current);
    finish_control(landmarks, label, "");
    ImGui::PopID();
    chosen = names[current];
    return to_index(current);
}

/// Figure 3, bottom: a row for each visitor in order of arrival, and a band behind each meeting.
void gantt_chart(const GeoTopoMap& map, Index room, Landmarks& landmarks) {
    constexpr std::size_t most_rows = 14;
    const Network& network = map.network();
    std::vector<Index> people;
    std::vector<const Stay*> stays;
    double last = network.stays[network.nodes[room].stays.front()].leave;
    for (const Index i : network.nodes[room].stays) {
        const Stay& stay = network.stays[i];
        if (people.size() < most_rows && std::ranges::count(people, stay.person) == 0)
            people.push_back(stay.person);
        if (std::ranges::count(people, stay.person) > 0) {
            stays.push_back(&stay);
            last = std::max(last, stay.leave);
        }
    }
    const double first = stays.front()->enter;
    const float em = ImGui::GetFontSize();
    const Vec2 corner = to_vec(ImGui::GetCursorScreenPos());
    const Vec2 size(ImGui::GetContentRegionAvail().x, em * static_cast<float>(people.size()));
    ImGui::Dummy({size.x, size.y});
    finish_control(landmarks, "gantt", "Who was here when, and how many times. Amber marks a meeting.");
    ImDrawList* draw = ImGui::GetWindowDrawList();
    const auto bar = [&](double from, double until, float top, float bottom, Color color) {
        const auto x = [&](double time) {
            return corner.x + 7 * em +
                   (size.x - 7 * em) *
                       static_cast<float>(last > first ? std::min((time - first) / (last - first), 1.0) : 0);
        };
        draw->AddRectFilled({x(from), corner.y + top * em},
                            {std::max(x(until), x(from) + 2), corner.y + bottom * em}, packed(color));
    };
    for (const auto [start, end] : geotopo::find_meetings(network, room))
        if (start <= last)
            bar(start, end, 0, static_cast<float>(people.size()), Colors().meeting.faded(0.18F));
    for (const Stay* stay : stays) {
        const auto row = static_cast<float>(std::ranges::find(people, stay->person) - people.begin());
        bar(stay->enter, stay->leave, row + 0.2F, row + 0.8F, map.colors[stay->person]);
    }
    for (std::size_t row = 0; row < people.size(); ++row)
        draw->AddText({corner.x, corner.y + static_cast<float>(row) * em}, ImGui::GetColorU32(ImGuiCol_Text),
                      fmt::format("{}× {}", geotopo::count_visits(network, people[row], room),
                                  shortened(map.data.ids[people[row]], 11))
                          .c_str());
    const auto text = [&](double time) {
        return geotopo::clock_text(time, last - first, time_style(map.data, network), map.data.zones);
    };
    ImGui::PushTextWrapPos();
    ImGui::TextDisabled("%s to %s%s", text(first).c_str(), text(last).c_str(),
                        stays.size() < network.nodes[room].stays.size() ? "; the first visitors only" : "");
    ImGui::PopTextWrapPos();
}

double time_spent(const Network& network, Index room, Index person = no_index) {
    double seconds = 0;
    for (const Index i : network.nodes[room].stays)
        seconds += person == no_index || network.stays[i].person == person
                       ? network.stays[i].leave - network.stays[i].enter
                       : 0;
    return seconds;
}

/// The region, other than `taken`, in which most time is spent; a segment only if there is none.
Index busiest_room(const Network& network, Index taken) {
    return std::ranges::max(sequence(network.nodes.size()), {}, [&](Index node) {
        return std::tuple(node != taken, network.nodes[node].region != no_index, time_spent(network, node));
    });
}

std::string visits_text(const GeoTopoMap& map, std::size_t visits, double seconds) {
    return counted(visits, "visit") +
           (map.data.times.empty() || visits == 0 ? "" : ", " + geotopo::duration_text(seconds) + " in all");
}

} // namespace

void GeoTopoPanel::merge_buttons(const GeoTopoMap& map, Index room, Landmarks& landmarks) {
    const geotopo::Site& site = *map.findings.site;
    const geotopo::Node& shown = map.network().nodes[room];
    if (button("Collapse", "Make one node of the rooms that the last lasso took in.", landmarks,
               chosen_.lassoed.size() > 1)) {
        const std::vector<std::string> names =
            geotopo::unique_names({site.regions.begin(), site.regions.begin() + std::ssize(site.drawn_as)});
        const std::string merged = fmt::format("{} +{}", chosen_.lassoed.front(), chosen_.lassoed.size() - 1);
        std::vector<std::string> pairs = split_list(params_.merges);
        std::vector<std::string> focus = split_list(params_.focus);
        for (const geotopo::Node& node : map.network().nodes) {
            if (std::ranges::count(chosen_.lassoed, node.name) == 0)
                continue;
            std::erase(focus, node.name);
            for (std::size_t region = 0; region < names.size(); ++region)
                if (site.drawn_as[region] == node.region)
                    pairs.push_back(names[region] + '=' + merged);
        }
        params_.merges = join_list(pairs);
        params_.focus = join_list(focus);
        params_.view = focus.empty() && params_.view != GeoTopoView::both ? GeoTopoView::topo : params_.view;
        chosen_ = {merged, {}};
    }
    ImGui::SameLine();
    if (button("Expand", "Show this merged node as its rooms.", landmarks,
               shown.region != no_index && shown.region >= site.drawn_as.size())) {
        const std::string& name = site.regions[shown.region].name;
        std::vector<std::string> pairs = split_list(params_.merges);
        if (std::erase_if(pairs, [&](const std::string& pair) { return pair.ends_with('=' + name); }) == 0)
            toggle_in_list(params_.expand, name);
        params_.merges = join_list(pairs);
        std::vector<std::string> focus = split_list(params_.focus);
        std::erase(focus, shown.name);
        params_.focus = join_list(focus);
    }
}

void GeoTopoPanel::room_panel(const GeoTopoMap& map, Landmarks& landmarks) {
    const Network& network = map.network();
    std::vector<std::string> rooms(network.nodes.size());
    std::ranges::transform(network.nodes, rooms.begin(), &geotopo::Node::name);
    // A room that a solve under way is about to bring keeps its claim.
    std::string name =
        std::ranges::count(rooms, chosen_.room) > 0 ? chosen_.room : rooms[busiest_room(network, no_index)];
    const std::string offered = name;
    const Index room = choose("Room", rooms, name, landmarks);
    chosen_.room = name == offered ? chosen_.room : name;
    merge_buttons(map, room, landmarks);
    gantt_chart(map, room, landmarks);
    ImGui::TextWrapped("%s. %s came first.",
                       visits_text(map, network.nodes[room].stays.size(), time_spent(network, room)).c_str(),
                       map.data.ids[geotopo::first_to_arrive(network, room)].c_str());

    if (std::ranges::count(rooms, other_room_) == 0)
        other_room_ = rooms[busiest_room(network, room)];
    std::vector<std::string> both;
    for (const Index person :
         geotopo::visitors_of_both(network, room, choose("Other room", rooms, other_room_, landmarks)))
        both.push_back(map.data.ids[person]);
    ImGui::TextWrapped("%s", shortened(fmt::format("{} visited both{}{}", both.size(),
                                                   both.empty() ? "" : ": ", fmt::join(both, ", ")),
                                       160)
                                 .c_str());

    const Index person = choose("Track", map.data.ids, person_, landmarks);
    std::vector<std::string> order;
    for (const Index node : geotopo::order_of_rooms(network, person))
        order.push_back(rooms[node]);
    ImGui::TextWrapped("%s",
                       shortened(fmt::format("Here: {}. It went to {}",
                                             visits_text(map, geotopo::count_visits(network, person, room),
                                                         time_spent(network, room, person)),
                                             fmt::join(order, ", then ")),
                                 300)
                           .c_str());
}

void GeoTopoPanel::tracks_panel(const GeoTopoMap& map, Landmarks& landmarks) {
    const std::vector<std::string> hidden = split_list(params_.without);
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(map.data.size()));
    while (clipper.Step()) {
        for (auto person = static_cast<std::size_t>(clipper.DisplayStart);
             person < static_cast<std::size_t>(clipper.DisplayEnd); ++person) {
            const std::string& id = map.data.ids[person];
            bool shown = std::ranges::count(hidden, id) == 0;
            ImGui::PushStyleColor(ImGuiCol_CheckMark, to_imgui(map.colors[person]));
            if (ImGui::Checkbox(fmt::format("##person {}", person).c_str(), &shown))
                toggle_in_list(params_.without, id);
            ImGui::PopStyleColor();
            finish_control(landmarks, "person " + id, "");
            ImGui::SameLine();
            ImGui::TextUnformatted(shortened(id, 30).c_str());
        }
    }
}

void GeoTopoPanel::draw(const GeoTopoMap& map, Landmarks& landmarks) {
    if (heading("Room") && !map.network().nodes.empty())
        room_panel(map, landmarks);
    if (heading("Tracks")) {
        ImGui::BeginChild("people", {0, ImGui::GetFrameHeightWithSpacing() *
                                            std::min(static_cast<float>(map.data.size()), 8.5F)});
        tracks_panel(map, landmarks);
        ImGui::EndChild();
    }
}

} // namespace convoy
