// Graphs that are written as a matrix, or as a list of neighbours for each node.

#include "core/text.hpp"
#include "data/checks.hpp"
#include "io/formats/json_document.hpp"
#include "io/readers/graphs/raw_graph.hpp"
#include "io/table/column_finder.hpp"
#include "io/table/columns.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

namespace convoy {
namespace {

Words names_for_neighbours() {
    return {"neighbors", "neighbours", "adjacent", "adjacency", "targets", "friends"};
}

/// Where every edge has its like in the other direction, each pair is one edge with no direction.
void join_if_mutual(RawGraph& raw) {
    std::map<std::pair<std::string_view, std::string_view>, double> weights;
    for (const RawEdge& edge : raw.edges)
        weights[{edge.source, edge.target}] = edge.weight;
    const bool mutual = std::ranges::all_of(raw.edges, [&](const RawEdge& edge) {
        const auto back = weights.find({edge.target, edge.source});
        return back != weights.end() && (back->second == edge.weight || std::isnan(edge.weight));
    });
    if (!mutual)
        return;
    std::erase_if(raw.edges, [](const RawEdge& edge) { return naturally_before(edge.target, edge.source); });
    for (RawEdge& edge : raw.edges)
        edge.directed = false;
}

RawGraph from_lists(const std::string& source, const std::vector<Words>& lists, const NoteSink& note) {
    RawGraph raw;
    raw.all_declared = false;
    for (const Words& list : lists) {
        raw.listed.push_back(list[0]);
        for (const std::string& neighbour : std::span(list).subspan(1))
            raw.edges.push_back({list[0], neighbour});
        check_limits(source, raw.listed.size(), raw.edges.size());
    }
    // Some programs list an edge at one of its ends and some at both. Only a mix shows that edges have
    // directions.
    std::set<std::pair<std::string_view, std::string_view>> pairs;
    for (const RawEdge& edge : raw.edges)
        pairs.emplace(edge.source, edge.target);
    const bool directed = std::ranges::any_of(pairs, [&](const auto& pair) {
        return pair.first != pair.second && pairs.contains({pair.second, pair.first});
    });
    for (RawEdge& edge : raw.edges)
        edge.directed = directed;
    join_if_mutual(raw);
    if (note)
        note(source + ": edges = from each node to the neighbours listed with it");
    return raw;
}

Words split_at(std::string_view text, std::string_view separators) {
    Words words;
    for (std::size_t end = 0; !text.empty(); text.remove_prefix(std::min(end + 1, text.size()))) {
        end = std::min(text.find_first_of(separators), text.size());
        std::string word(text.substr(0, end));
        std::erase_if(word, [](char c) { return c == '"' || c == '[' || c == ']' || c == '\r'; });
        std::string_view bare = trimmed(word);
        if (bare.size() > 1 && bare.front() == '\'' && bare.back() == '\'')
            bare = bare.substr(1, bare.size() - 2);
        if (!bare.empty())
            words.emplace_back(bare);
    }
    return words;
}

/// Spaces part names only where nothing else does.
std::string_view separators_in(std::string_view text) {
    return text.find_first_of(",;|\t") == std::string_view::npos ? " " : ",;|\t";
}

std::optional<std::vector<Words>> lists_in_json(const Source& source) {
    const Json root = parse_json(source);
    std::vector<Words> lists;
    for (const auto& [node, neighbours] : root.items()) {
        if (!neighbours.is_array() || std::ranges::any_of(neighbours, &Json::is_structured))
            return std::nullopt;
        std::ranges::transform(neighbours, std::back_inserter(lists.emplace_back(Words{node})), json_text);
    }
    return lists;
}

/// A table of edges has rows of one width, or of two if some lack a weight, and its sources come again.
std::optional<std::vector<Words>> lists_in_lines(std::string_view text) {
    const std::string_view separators = separators_in(text);
    std::vector<Words> lists;
    std::set<std::string> heads;
    std::map<std::size_t, std::size_t> widths;
    std::size_t colons = 0;
    for (std::size_t end = 0; !text.empty(); text.remove_prefix(std::min(end + 1, text.size()))) {
        end = std::min(text.find('\n'), text.size());
        const std::string_view line = text.substr(0, end);
        const std::size_t colon = line.substr(0, line.find_first_of(",;|\t{")).find(':');
        Words list = split_at(line.substr(colon + 1), separators);
        if (colon != std::string_view::npos)
            list.emplace(list.begin(), trimmed(line.substr(0, colon)));
        if (list.empty() || line.starts_with('#') || line.starts_with('%'))
            continue;
        const bool header =
            lists.empty() && std::ranges::count(names_for_neighbours(), folded_name(list.back())) > 0;
        if (header || !heads.insert(list[0]).second || line.find('{') != std::string_view::npos)
            return std::nullopt;
        colons += colon != std::string_view::npos ? 1U : 0U;
        ++widths[list.size()];
        lists.push_back(std::move(list));
    }
    if (colons == lists.size() && colons > 1)
        return lists;
    // Beyond the second place, a list has more nodes where a table has weights or words.
    std::size_t later = 0;
    std::size_t later_heads = 0;
    for (const Words& list : lists) {
        const std::string first = folded_name(list[0]);
        if (first == "source" || first == "from")
            return std::nullopt;
        for (std::size_t i = 2; i < list.size(); ++i, ++later)
            later_heads += heads.contains(list[i]) ? 1U : 0U;
    }
    const bool numbered = !lists.empty() && is_number(lists.back()[0]);
    const bool ragged = widths.size() > (numbered ? 2U : 1U);
    return ragged && later > 0 && (2 * later_heads >= later || widths.size() > 3) ? std::optional(lists)
                                                                                  : std::nullopt;
}

/// The names of a matrix's rows and columns, and where its numbers start.
struct MatrixShape {
    Words rows;
    Words columns;
    std::size_t first_column = 0;
};

std::optional<MatrixShape> shape_of(const Table& table, const NumberReader& numbers, bool two_mode) {
    const std::size_t width = table.columns().size();
    const bool labelled = !table.headless() && (width == table.rows() + 1 || two_mode);
    MatrixShape shape{
        {}, {table.columns().begin() + (labelled ? 1 : 0), table.columns().end()}, labelled ? 1U : 0U};
    if (shape.columns.size() < 3 || (!labelled && width != table.rows()))
        return std::nullopt;
    for (std::size_t column = shape.first_column; column < width; ++column)
        if (!numbers.try_read(column) && !is_missing(ColumnFinder(table).example(column)))
            return std::nullopt;
    for (std::size_t row = 0; row < table.rows() && labelled; ++row)
        shape.rows.emplace_back(table.cell(row, 0));
    if (labelled && two_mode)
        return ColumnFinder(table).distinct({0}) == table.rows() ? std::optional(shape) : std::nullopt;
    if (labelled) {
        const auto keys = [](const Words& names) {
            std::set<std::string> found;
            for (const std::string& name : names)
                found.insert(id_key(name));
            return found;
        };
        return keys(shape.rows) == keys(shape.columns) ? std::optional(shape) : std::nullopt;
    }
    // Three edges with their weights are square too, but have no zeros down the diagonal.
    for (std::size_t i = 0; i < width; ++i) {
        if (width <= 4 && parse_number(table.cell(i, i), '.') != 0.0)
            return std::nullopt;
        shape.columns[i] = table.headless() ? std::to_string(i + 1) : shape.columns[i];
    }
    shape.rows = shape.columns;
    return shape;
}

} // namespace

std::optional<RawGraph> read_matrix(const Table& table, const ReadOptions& options) {
    if (!options.two_mode && table.columns().size() - table.rows() > 1)
        return std::nullopt;
    const NumberReader numbers(table, options.decimal);
    std::optional<MatrixShape> shape = shape_of(table, numbers, options.two_mode);
    if (!shape)
        return std::nullopt;
    RawGraph raw;
    raw.all_declared = false;
    if (options.two_mode) {
        raw.modes = {table.columns()[0].empty() ? "row" : table.columns()[0], "column"};
        for (const std::size_t mode : {0U, 1U})
            for (std::string& name : mode == 0 ? shape->rows : shape->columns)
                name.insert(0, raw.modes[mode] + ' ');
    }
    raw.listed = shape->rows;
    raw.listed.insert(raw.listed.end(), shape->columns.begin(), shape->columns.end());
    for (std::size_t row = 0; row < table.rows(); ++row) {
        for (std::size_t k = 0; k < shape->columns.size(); ++k)
            if (const std::vector<double>* values = numbers.try_read(shape->first_column + k);
                values && std::abs((*values)[row]) > 0)
                raw.edges.push_back({shape->rows[row], shape->columns[k], !options.two_mode, (*values)[row]});
        check_limits(table.name(), 0, raw.edges.size());
    }
    join_if_mutual(raw);
    numbers.note_other_columns({}, options.note);
    if (options.note)
        options.note(table.name() + ": edges = the cells of a matrix that are not 0, from row to column");
    return raw;
}

std::optional<RawGraph> read_adjacency_list(const Source& source, const NoteSink& note) {
    const std::optional<std::vector<Words>> lists =
        first_character(source.text) == '{' ? lists_in_json(source) : lists_in_lines(source.text);
    return lists && !lists->empty() ? std::optional(from_lists(source.name, *lists, note)) : std::nullopt;
}

std::optional<RawGraph> read_neighbour_column(const Table& table, const NoteSink& note) {
    const Columns column = ColumnFinder(table).first_of(names_for_neighbours());
    if (column.empty() || column[0] == 0)
        return std::nullopt;
    std::string all;
    for (std::size_t row = 0; row < table.rows(); ++row)
        all += table.cell(row, column[0]);
    std::vector<Words> lists;
    for (std::size_t row = 0; row < table.rows(); ++row) {
        Words& list = lists.emplace_back(split_at(table.cell(row, column[0]), separators_in(all)));
        list.emplace(list.begin(), table.cell(row, 0));
    }
    return from_lists(table.name(), lists, note);
}

} // namespace convoy
