#include <convoy/io/read_trajectories.hpp>

#include <convoy/core/text.hpp>
#include <convoy/data/checks.hpp>
#include <convoy/io/json_tracks.hpp>
#include <convoy/io/table_tracks.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

namespace convoy {
namespace {

Trajectories parse_whole(Source source, const ReadOptions& options) {
    if (first_character(source.text) == '{' &&
        source.text.find("\"FeatureCollection\"") != std::string::npos &&
        source.text.find("Polygon\"") != std::string::npos)
        throw Error(source.name + ": this holds regions, not tracks; geotopo takes it with --regions");
    const bool nested = is_nested_json(source.text);
    if (nested && !(options.id + options.x + options.y + options.time).empty())
        throw Error(source.name +
                    ": tracks in nested JSON have no columns to choose with --id, --x, --y or --time");
    Trajectories data = nested ? tracks_from_json(source, options.note)
                               : tracks_from_table(Table(std::move(source), options.note), options);
    check(data);
    return data;
}

/// Appends `part` to `all`, which keeps only the attributes that both have.
void append(Trajectories& all, const Trajectories& part) {
    if (all.geographic != part.geographic || all.fixes_per_row != part.fixes_per_row)
        throw Error(fmt::format(
            "{}: cannot be shown with {}: one has {} and the other does not", part.source, all.source,
            all.geographic != part.geographic ? "longitudes and latitudes" : "a row per trip"));
    check_limits(part.source, all.size() + part.size(),
                 all.fixes.values().size() + part.fixes.values().size());
    all.ids.insert(all.ids.end(), part.ids.begin(), part.ids.end());
    for (std::size_t i = 0; i < part.size(); ++i)
        all.fixes.add(part.fixes[i]);
    if (part.times.empty())
        all.times = {};
    for (std::size_t i = 0; i < part.size() && !all.times.empty(); ++i)
        all.times.add(part.times[i]);
    all.skipped_rows += part.skipped_rows;

    std::vector<Attribute> shared;
    for (Attribute& attribute : all.attributes) {
        const auto twin = std::ranges::find(part.attributes, attribute.name, &Attribute::name);
        if (twin == part.attributes.end())
            continue;
        attribute.texts.insert(attribute.texts.end(), twin->texts.begin(), twin->texts.end());
        attribute.numbers.insert(attribute.numbers.end(), twin->numbers.begin(), twin->numbers.end());
        if (attribute.numbers.size() != all.size())
            attribute.numbers.clear();
        attribute.peak = attribute.peak || twin->peak;
        shared.push_back(std::move(attribute));
    }
    all.attributes = std::move(shared);
}

} // namespace

Trajectories parse_trajectories(Source source, const ReadOptions& options) {
    return keep_only(parse_whole(std::move(source), options), options.only);
}

Trajectories read_trajectories(const std::filesystem::path& file, const ReadOptions& options) {
    return parse_trajectories(read_source(file, options.note, options.encoding), options);
}

Trajectories read_trajectory_files(std::span<const std::filesystem::path> files, const ReadOptions& options) {
    if (files.size() == 1)
        return read_trajectories(files.front(), options);
    std::unordered_set<std::string> stems;
    for (const std::filesystem::path& file : files)
        stems.insert(file.stem().string());

    Trajectories all;
    for (const std::filesystem::path& file : files) {
        Trajectories part = parse_whole(read_source(file, options.note, options.encoding), options);
        const std::string name = (stems.size() == files.size() ? file.stem() : file).string();
        for (std::string& id : part.ids)
            id.insert(0, name + ':');
        part.attributes.push_back({"file", std::vector(part.size(), name), {}, false});
        if (all.ids.empty())
            all = std::move(part);
        else
            append(all, part);
    }
    all.source = counted(files.size(), "file");
    return keep_only(std::move(all), options.only);
}

} // namespace convoy
