#include "io/readers/raw_graph.hpp"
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

RawGraph read_edge_table(Source source, const NoteSink& note) {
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
    if (ends.empty()) {
        ends = Columns{0, 1};
        if (header_is_an_edge(table))
            raw.edges.push_back({table.columns()[0], table.columns()[1]});
    }
    if (note)
        note(fmt::format("{}: edges = {}", table.name(),
                         raw.edges.empty() ? finder.describe(ends, "")
                                           : "the first two columns, with no header"));
    for (std::size_t row = 0; row < table.rows(); ++row)
        raw.edges.push_back({std::string(table.cell(row, ends[0])), std::string(table.cell(row, ends[1]))});
    return raw;
}

} // namespace convoy
