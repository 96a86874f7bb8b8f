#include "io/readers/tracks/gpx.hpp"

#include "core/text.hpp"
#include "io/formats/xml_document.hpp"
#include "io/readers/tracks/line_records.hpp"
#include "io/table/numbers.hpp"
#include "io/text/times.hpp"

#include <fmt/format.h>

namespace convoy {
namespace {

double degrees_of(const XmlDocument& document, pugi::xml_node point, const char* name, double most) {
    const std::string_view text = trimmed(point.attribute(name).value());
    const std::optional<double> value =
        text.find(',') == std::string_view::npos ? parse_number(text, '.') : std::nullopt;
    if (!value || (std::abs(*value) > most && *value != most + 1)) // 91 and 181 stand for no fix.
        throw Error(fmt::format("{}: this point's {} is {}, not degrees from -{} to {}",
                                document.place(point), name, text.empty() ? "missing" : in_quotes(text), most,
                                most));
    return *value;
}

/// Visits the elements under `parent` that hold only text, those of extensions too: such as ele, and hr.
void for_values(pugi::xml_node parent, const std::function<void(std::string, std::string_view)>& visit) {
    for (const pugi::xml_node child : parent) {
        const std::string_view name = local_name(child);
        if (name == "trkseg" || name == "rtept" || name == "link" || child.type() != pugi::node_element)
            continue;
        if (child.text().empty())
            for_values(child, visit);
        else
            visit(std::string(name), child.text().get());
    }
}

void read_line(const XmlDocument& document, pugi::xml_node line, const ReadOptions& options,
               LineRecords& records) {
    records.begin(child_called(line, "name").text().get());
    std::unordered_set<std::string> own;
    for_values(line, [&](std::string name, std::string_view value) {
        own.insert(name);
        records.set_for_line(std::move(name), std::string(value));
    });
    for_elements(line, local_name(line) == "trk" ? "trkpt" : "rtept", [&](pugi::xml_node point) {
        if (point == child_called(point.parent(), "trkpt"))
            records.begin_part();
        const std::string_view time = child_called(point, "time").text().get();
        if (!time.empty() && options.time.empty() && !parse_time(time, DateOrder::day_first))
            throw Error(
                fmt::format("{}: {} is not an ISO 8601 time; pass ⟦time none⟧ to keep the file's order",
                            document.place(point), in_quotes(time)));
        records.add_fix({degrees_of(document, point, "lon", 180), degrees_of(document, point, "lat", 90)},
                        time);
        for_values(point, [&](const std::string& name, std::string_view value) {
            if (name != "time")
                records.set(own.contains(name) || name == "name" ? "point " + name : name, value);
        });
    });
}

} // namespace

Trajectories tracks_from_gpx(const Source& source, const ReadOptions& options) {
    LineRecords records(source.name, options);
    std::size_t waypoints = 0;
    {
        const XmlDocument document(source);
        for (const pugi::xml_node element : document.root()) {
            if (local_name(element) == "trk" || local_name(element) == "rte")
                read_line(document, element, options, records);
            waypoints += local_name(element) == "wpt" ? 1U : 0U;
        }
    }
    if (records.empty())
        throw Error(
            fmt::format("{}: there is no track or route with points{}", source.name,
                        waypoints > 0 ? "; gpsbabel -x transform,trk=wpt joins waypoints into a track" : ""));
    if (waypoints > 0 && options.note)
        options.note(fmt::format("{}: left out {}", source.name, counted(waypoints, "waypoint")));
    return std::move(records).finish(options.coordinates == Coordinates::plane ? Coordinates::plane
                                                                               : Coordinates::degrees);
}

} // namespace convoy
