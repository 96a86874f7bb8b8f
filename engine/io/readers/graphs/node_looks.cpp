#include "io/readers/graphs/node_looks.hpp"

#include "data/checks.hpp"
#include "io/readers/graphs/raw_graph.hpp"

#include <charconv>
#include <cmath>

namespace convoy {
namespace {

const Attribute* column_called(const Graph& graph, std::string_view name) {
    const auto found = std::ranges::find(graph.attributes, folded_name(name),
                                         [](const Attribute& a) { return folded_name(a.name); });
    return found == graph.attributes.end() ? nullptr : &*found;
}

std::vector<std::uint32_t> hex_colors(const Attribute* column) {
    std::vector<std::uint32_t> colors;
    for (std::size_t node = 0; column && node < column->texts.size(); ++node) {
        const std::string& text = column->texts[node];
        const char* end = text.data() + text.size();
        if (text.size() != 7 || text[0] != '#' ||
            std::from_chars(text.data() + 1, end, colors.emplace_back(), 16).ptr != end)
            return {};
    }
    return colors;
}

std::vector<std::uint32_t> channel_colors(const Graph& graph) {
    std::vector<std::uint32_t> colors(graph.ids.size());
    for (const std::string_view name : {"r", "g", "b"}) {
        const Attribute* channel = column_called(graph, name);
        if (!channel || !channel->numeric() || !std::ranges::all_of(channel->numbers, [](double n) {
                return n >= 0 && n <= 255 && n == std::round(n);
            }))
            return {};
        for (std::size_t node = 0; node < colors.size(); ++node)
            colors[node] = colors[node] << 8U | static_cast<std::uint32_t>(channel->numbers[node]);
    }
    return colors;
}

} // namespace

void take_node_looks(Graph& graph) {
    for (const std::string_view name : {stored_color_column, "color", "colour"})
        if (graph.colors.empty())
            graph.colors = hex_colors(column_called(graph, name));
    if (graph.colors.empty())
        graph.colors = channel_colors(graph);
    const Attribute* sizes = column_called(graph, stored_size_column);
    sizes = sizes || graph.colors.empty() ? sizes : column_called(graph, "size");
    if (sizes && std::ranges::all_of(sizes->numbers, [](double size) {
            return size > 0 && is_usable({size, 0});
        }))
        graph.sizes = sizes->numbers;
    // Gephi gives every node a look, and most users leave them all the same.
    if (std::ranges::adjacent_find(graph.colors, std::not_equal_to()) == graph.colors.end())
        graph.colors.clear();
    if (std::ranges::adjacent_find(graph.sizes, std::not_equal_to()) == graph.sizes.end())
        graph.sizes.clear();
    std::erase_if(graph.attributes, [](const Attribute& a) {
        return a.name == stored_color_column || a.name == stored_size_column;
    });
}

} // namespace convoy
