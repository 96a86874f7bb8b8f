#include "app/preview.hpp"

#include "app/project.hpp"
#include "core/text.hpp"
#include "io/formats/geojson.hpp"
#include "io/formats/xml_document.hpp"
#include "io/readers/json_tracks.hpp"
#include "io/readers/scatter_columns.hpp"
#include "io/readers/track_columns.hpp"

namespace convoy {
namespace {

constexpr std::size_t head_bytes = std::size_t{1} << 20U;

enum class Content : std::uint8_t { tracks, plane_tracks, points, graph, regions, project };

bool is_node_link(std::string_view text) {
    return first_character(text) == '{' && text.find("\"nodes\"") != std::string_view::npos &&
           !is_json_lines(text);
}

std::optional<Table> table_in(Source head) {
    if (is_geojson(head.text) || is_nested_json(head.text) || is_node_link(head.text))
        return std::nullopt;
    if (first_character(head.text) == '[' && head.text.size() > head_bytes / 2 &&
        head.text.rfind("},") != std::string::npos)
        head.text.replace(head.text.rfind("},"), std::string::npos,
                          "}]"); // A list of records that was cut short.
    try {
        return Table(std::move(head), {});
    } catch (const Error&) { // Opening the file says what is wrong with it.
        return std::nullopt;
    }
}

Content content_of(const std::filesystem::path& file) {
    if (file.extension() == ".convoy")
        return Content::project;
    Source head = read_head(file, head_bytes, "");
    if (const std::string root = xml_root_name(head.text);
        root == "graphml" || root == "gexf" || is_node_link(head.text))
        return Content::graph;
    if (is_geojson(head.text) && head.text.find("Polygon\"") != std::string::npos)
        return Content::regions;
    const std::optional<Table> table = table_in(std::move(head));
    if (!table)
        return Content::tracks;
    try {
        return choose_track_columns(*table, {}).geographic ? Content::tracks : Content::plane_tracks;
    } catch (const Error&) { // It has no positions.
        const ColumnFinder finder(*table);
        return finder.first_of({"source", "from"}).empty() || finder.first_of({"target", "to"}).empty()
                   ? Content::points
                   : Content::graph;
    }
}

} // namespace

Preview preview_file(const std::filesystem::path& file, const Command& command, ReadOptions options) {
    constexpr std::size_t most_rows = 12;
    constexpr std::size_t most_columns = 60;
    const Source head = read_head(file, head_bytes, options.encoding);
    const std::optional<Table> table = table_in(head);
    Preview preview;
    for (std::string_view rest = head.text; !table && !rest.empty() && preview.rows.size() < most_rows;) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        preview.rows.push_back({shortened(line, 160)});
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    }
    if (!table)
        return preview;
    preview.columns = table->columns();
    for (std::size_t row = 0; row < std::min(table->rows(), most_rows); ++row) {
        std::vector<std::string>& cells = preview.rows.emplace_back();
        for (std::size_t column = 0; column < std::min(preview.columns.size(), most_columns); ++column)
            cells.push_back(shortened(table->cell(row, column), 26));
    }
    const auto tell = [&](const std::string& note) {
        preview.guess = note.starts_with(head.name) ? note.substr(head.name.size() + 2) : note;
    };
    options.note = tell;
    try {
        if (command.name == "scatter")
            choose_scatter_columns(*table, NumberReader(*table, options.decimal), options);
        else if (command.name != "graph")
            choose_track_columns(*table, options);
    } catch (const Error& error) {
        tell(error.what());
    }
    return preview;
}

std::unique_ptr<Document> guess_document(const std::vector<std::filesystem::path>& files,
                                         const Document* current) {
    std::vector<Content> contents;
    for (const std::filesystem::path& file : files)
        if (contents.emplace_back(content_of(file)) == Content::project)
            return open_project(file);
    const auto any = [&](Content content) { return std::ranges::count(contents, content) > 0; };
    const std::string_view before = current ? current->command().name : "";
    const std::string_view name =
        any(Content::regions)                                                         ? "geotopo"
        : any(Content::graph)                                                         ? "graph"
        : any(Content::points) || (before == "scatter" && any(Content::plane_tracks)) ? "scatter"
        : before == "geotopo"                                                         ? "geotopo"
                                                                                      : "routes";
    auto document = std::make_unique<Document>(*find_command(name));
    Input& input = document->input;
    if (name == "geotopo" &&
        (before == "geotopo" || before == "routes")) { // Either half may be replaced alone.
        input =
            std::ranges::count(contents, Content::regions) == std::ssize(files) ? current->input : Input();
        input.companion = current->input.companion;
        input.sample = before == "routes" ? "storms" : input.sample;
    }
    for (std::size_t i = 0; i < files.size(); ++i) {
        if (contents[i] == Content::regions || (name == "graph" && contents[i] != Content::graph))
            input.companion = files[i];
        else
            input.files.push_back(files[i]);
    }
    return document;
}

} // namespace convoy
