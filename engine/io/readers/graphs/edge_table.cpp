#include "core/text.hpp"
#include "io/readers/graphs/raw_graph.hpp"
#include "io/table/keys.hpp"
#include "io/table/row_filter.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace convoy {
namespace {

/// A bare list of names looks as if it had a header, but the nodes of its first line come again.
bool header_is_an_edge(const Table& table) {
    const std::span<const std::string> first = std::span(table.columns()).first(2);
    bool again = false;
    for (std::size_t row = 0; row < table.rows() && !again; ++row)
        again =
            std::ranges::count(first, table.cell(row, 0)) + std::ranges::count(first, table.cell(row, 1)) > 0;
    return again || (parse_number(first[0], '.') && parse_number(first[1], '.'));
}

/// Whether two columns, such as userId and movieId, are named for different things but share an id.
bool may_have_two_modes(const ColumnFinder& finder, const Columns& ends) {
    const auto stem = [&](std::size_t column) { // Such as V1 and V2, or person_a and person_b.
        const std::string& name = finder.folded(column);
        return name.substr(0, name.empty() ? 0 : name.size() - 1);
    };
    Numbering sources;
    const Table& table = finder.table();
    for (std::size_t row = 0; row < table.rows(); ++row)
        sources.number(table.cell(row, ends[0]));
    bool shared = false;
    for (std::size_t row = 0; row < table.rows() && !shared; ++row)
        shared = is_number(table.cell(row, ends[1])) && sources.find(table.cell(row, ends[1])) != no_index;
    return shared && stem(ends[0]) != stem(ends[1]);
}

RawGraph read_edge_rows(const Table& table, const ReadOptions& options) {
    const ColumnFinder finder(table);
    const Columns ends = find_edge_ends(finder, options);
    const bool named = !options.source.empty() || ends == named_edge_ends(finder);
    if (!named && ends[0] == 0 && finder.folded(0) == "id")
        throw Error(
            table.name() +
            ": found no columns Source and Target; name them with ⟦source⟧ and ⟦target⟧, or if this is the "
            "table of nodes, pass it with ⟦nodes⟧");
    // Gephi's Source and Target say nothing by themselves: its column Type does.
    const Words one_way{"from", "origin", "src", "sender"};
    const bool directed = named && std::ranges::any_of(one_way, [&](const std::string& word) {
                              return finder.folded(ends[0]).starts_with(word);
                          });
    const bool first_is_edge =
        !named && !table.headless() && options.columns.empty() && header_is_an_edge(table);
    const bool headless = first_is_edge || table.headless();
    const NumberReader numbers(table, options.decimal);
    Columns weight = !headless                     ? finder.first_of({"weight", "value", "count"})
                     : table.columns().size() == 3 ? Columns{2}
                                                   : Columns{};
    const std::vector<double>* weights = weight.empty() ? nullptr : numbers.try_read(weight[0]);
    const Columns type = headless ? Columns{} : finder.first_of({"type"});
    if (options.note) {
        options.note(fmt::format(
            "{}: edges = {}{}", table.name(),
            headless && ends == Columns{0, 1} ? "the first two columns, with no header"
                                              : finder.describe(ends, ""),
            !weights ? "" : ", weight = " + (headless ? "the third" : finder.describe(weight, ""))));
        numbers.note_other_columns(ends, options.note);
        if (!options.two_mode && !headless && ends != named_edge_ends(finder) &&
            may_have_two_modes(finder, ends))
            options.note(fmt::format(
                "{}: a number in both {} is one node; if they are different kinds of thing, pass ⟦two-mode⟧",
                table.name(), finder.describe(ends, "")));
    }

    RawGraph raw;
    raw.all_declared = false;
    if (options.two_mode)
        raw.modes = {table.columns()[ends[0]], table.columns()[ends[1]]};
    const auto node = [&](std::size_t end, std::string_view id) {
        return options.two_mode && !id.empty() ? fmt::format("{} {}", raw.modes[end], id_key(id))
                                               : std::string(id);
    };
    if (first_is_edge)
        raw.edges.push_back({node(0, table.columns()[ends[0]]), node(1, table.columns()[ends[1]])});
    if (first_is_edge && weights)
        raw.edges[0].weight = parse_number(table.columns()[2], '.').value_or(raw.edges[0].weight);
    for (std::size_t row = 0; row < table.rows(); ++row) {
        const std::string kind = type.empty() ? "" : lowered(table.cell(row, type[0]));
        RawEdge& edge = raw.edges.emplace_back(
            RawEdge{node(0, table.cell(row, ends[0])), node(1, table.cell(row, ends[1])),
                    kind == "directed" || (directed && kind != "undirected")});
        edge.weight = weights ? (*weights)[row] : edge.weight;
    }
    return raw;
}

} // namespace

RawGraph read_edge_table(Source source, ReadOptions& options) {
    Table table(std::move(source), options.note, options.columns);
    if (options.source.empty() && named_edge_ends(ColumnFinder(table)).empty()) {
        if (std::optional<RawGraph> matrix = read_matrix(table, options))
            return std::move(*matrix);
        if (std::optional<RawGraph> lists = read_neighbour_column(table, options.note))
            return std::move(*lists);
    }
    ReadOptions own = options;
    own.where = take_conditions_on(table, options.where);
    const std::size_t filtered = keep_rows_passing(table, own);
    RawGraph raw = read_edge_rows(table, options);
    raw.filtered_edges = filtered;
    return raw;
}

} // namespace convoy
