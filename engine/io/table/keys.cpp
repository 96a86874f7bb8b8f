#include "io/table/keys.hpp"

#include "core/text.hpp"

#include <algorithm>
#include <set>

namespace convoy {
namespace {

/// As R and pandas write them: with no name, or counting up under a name such as id.
bool numbers_the_rows(const ColumnFinder& finder, std::size_t column) {
    const Table& table = finder.table();
    const Words names{"id", "index", "row", "no", "x", "unnamed0", "edgeid", "rowid"};
    if (finder.folded(column).empty())
        return finder.distinct({column}) == table.rows();
    bool counts = std::ranges::count(names, finder.folded(column)) > 0;
    for (std::size_t row = 0; row < table.rows() && counts; ++row)
        counts = table.cell(row, column) == std::to_string(row + (table.cell(0, column) == "0" ? 0 : 1));
    return counts;
}

} // namespace

Columns named_edge_ends(const ColumnFinder& finder) {
    return finder.ends({{"source", "target"},
                        {"from", "to"},
                        {"origin", "destination"},
                        {"origin", "dest"},
                        {"src", "dst"},
                        {"node1", "node2"},
                        {"start", "end"},
                        {"u", "v"},
                        {"sender", "receiver"},
                        {"sender", "recipient"},
                        {"parent", "child"},
                        {"startstation", "endstation"}},
                       {"", "id", "node", "nodeid", "code", "name"});
}

Columns find_edge_ends(const ColumnFinder& finder, const ReadOptions& options) {
    const Table& table = finder.table();
    if (options.source.empty() != options.target.empty())
        throw UsageError("⟦source⟧ and ⟦target⟧ go together");
    if (!options.source.empty())
        return {find_name(table.columns(), options.source, table.name(), "⟦source⟧"),
                find_name(table.columns(), options.target, table.name(), "⟦target⟧")};
    if (Columns named = named_edge_ends(finder); !named.empty())
        return named;

    constexpr std::size_t most_candidates = 6;
    constexpr std::size_t sampled_rows = 5000;
    Columns candidates;
    std::vector<std::set<std::string_view>> values;
    for (std::size_t column = 0; column < table.columns().size() && candidates.size() < most_candidates;
         ++column) {
        if (table.columns().size() > 2 && (numbers_the_rows(finder, column) || finder.holds_times(column)))
            continue;
        candidates.push_back(column);
        values.emplace_back();
        for (const Index row : even_sample(table.rows(), sampled_rows))
            if (!is_missing(table.cell(row, column)))
                values.back().insert(table.cell(row, column));
    }
    if (candidates.size() < 2)
        throw Error(
            table.name() +
            ": found no columns Source and Target; name them with ⟦source⟧ and ⟦target⟧, or if this is "
            "the table of nodes, pass it with ⟦nodes⟧");
    const auto shared = [&](std::size_t a, std::size_t b) {
        return std::ranges::count_if(values[a],
                                     [&](std::string_view value) { return values[b].contains(value); });
    };
    // Small numbers meet by chance, so only a pair of text can win over the first two.
    std::array<std::size_t, 2> best{0, 1};
    for (std::size_t a = 0; a < candidates.size() && shared(0, 1) == 0 && !options.two_mode; ++a)
        for (std::size_t b = a + 1; b < candidates.size(); ++b)
            if (!is_number(finder.example(candidates[a])) && shared(a, b) > shared(best[0], best[1]))
                best = {a, b};
    return {candidates[best[0]], candidates[best[1]]};
}

std::optional<std::size_t> find_key(const ColumnFinder& finder, const Numbering& names) {
    const Table& table = finder.table();
    Columns columns;
    for (const char* name : {"id", "nodeid", "node", "key", "name", "label"})
        std::ranges::copy(finder.first_of({name}), std::back_inserter(columns));
    for (std::size_t column = 0; column < table.columns().size(); ++column)
        columns.push_back(column);
    std::optional<std::size_t> best;
    std::ptrdiff_t most = 0;
    for (const std::size_t column : columns) {
        std::vector<Index> times(names.names().size());
        for (std::size_t row = 0; row < table.rows(); ++row)
            if (const Index name = names.find(table.cell(row, column));
                name != no_index && !table.cell(row, column).empty())
                ++times[name];
        if (const std::ptrdiff_t once = std::ranges::count(times, 1U); once > most) {
            best = column;
            most = once;
        }
        if (most == std::ssize(times))
            break;
    }
    return best;
}

} // namespace convoy
