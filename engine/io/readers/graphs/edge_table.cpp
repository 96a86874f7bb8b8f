#include "core/text.hpp"
#include "io/readers/graphs/raw_graph.hpp"
#include "io/table/column_finder.hpp"
#include "io/table/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace convoy {
namespace {

Columns named_ends(const ColumnFinder& finder) {
    const std::vector<std::pair<std::string, std::string>> pairs{
        {"source", "target"}, {"from", "to"},     {"origin", "destination"}, {"origin", "dest"},
        {"src", "dst"},       {"node1", "node2"}, {"start", "end"},          {"u", "v"}};
    for (const auto& [from, to] : pairs) {
        const Words endings{"", "id", "node", "name"};
        if (const Columns source = finder.first_of(product({from}, endings)),
            target = finder.first_of(product({to}, endings));
            !source.empty() && !target.empty())
            return {source[0], target[0]};
    }
    return {};
}

/// A bare list of edges has no header: its first line holds numbers, or nodes that come again.
bool header_is_an_edge(const Table& table) {
    const std::span<const std::string> first = std::span(table.columns()).first(2);
    bool again = false;
    for (std::size_t row = 0; row < table.rows() && !again; ++row)
        again =
            std::ranges::count(first, table.cell(row, 0)) + std::ranges::count(first, table.cell(row, 1)) > 0;
    return again || (parse_number(first[0], '.') && parse_number(first[1], '.'));
}

/// The rows of a matrix are named as its columns are.
bool is_matrix(const Table& table) {
    bool alike = table.rows() > 2 && table.columns().size() == table.rows() + 1;
    for (std::size_t row = 0; row < table.rows() && alike; ++row)
        alike = table.cell(row, 0) == table.columns()[row + 1];
    return alike;
}

} // namespace

RawGraph read_edge_table(Source source, const ReadOptions& options) {
    const NoteSink& note = options.note;
    const Table table(std::move(source), note);
    if (is_matrix(table))
        throw Error(table.name() + ": this looks like an adjacency matrix, which Convoy does not read; list "
                                   "its edges in the columns Source and Target");
    const ColumnFinder finder(table);
    RawGraph raw;
    raw.all_declared = false;
    Columns ends = named_ends(finder);
    if (ends.empty() && (table.columns().size() < 2 || finder.folded(0) == "id"))
        throw Error(
            table.name() +
            ": found no columns Source and Target; if this is the table of nodes, pass it with ⟦nodes⟧");
    // Gephi's Source and Target say nothing by themselves: its column Type does.
    const Words one_way{"from", "origin", "src"};
    const bool directed = !ends.empty() && std::ranges::any_of(one_way, [&](const std::string& word) {
        return finder.folded(ends[0]).starts_with(word);
    });
    const bool headless = ends.empty() && header_is_an_edge(table);
    if (ends.empty())
        ends = Columns{0, 1};
    const NumberReader numbers(table, options.decimal);
    Columns weight = !headless                     ? finder.first_of({"weight", "value", "count"})
                     : table.columns().size() == 3 ? Columns{2}
                                                   : Columns{};
    const std::vector<double>* weights = weight.empty() ? nullptr : numbers.try_read(weight[0]);
    const Columns type = headless ? Columns{} : finder.first_of({"type"});
    if (note)
        note(fmt::format("{}: edges = {}{}", table.name(),
                         headless ? "the first two columns, with no header" : finder.describe(ends, ""),
                         !weights ? ""
                                  : ", weight = " + (headless ? "the third" : finder.describe(weight, ""))));
    if (headless)
        raw.edges.push_back({table.columns()[0], table.columns()[1]});
    if (headless && weights)
        raw.edges[0].weight = parse_number(table.columns()[2], '.').value_or(raw.edges[0].weight);
    for (std::size_t row = 0; row < table.rows(); ++row) {
        const std::string kind = type.empty() ? "" : lowered(table.cell(row, type[0]));
        RawEdge& edge = raw.edges.emplace_back(
            RawEdge{std::string(table.cell(row, ends[0])), std::string(table.cell(row, ends[1])),
                    kind == "directed" || (directed && kind != "undirected")});
        edge.weight = weights ? (*weights)[row] : edge.weight;
    }
    return raw;
}

} // namespace convoy
