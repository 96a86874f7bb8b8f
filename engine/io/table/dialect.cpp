#include "io/table/dialect.hpp"

#include "io/table/splitter.hpp"

#include <map>

namespace convoy {
namespace {

/// The header is the first record that is about as wide as most are, and has more than half its cells filled.
Dialect try_delimiter(std::string sample, char delimiter) {
    struct Shape {
        Index line;
        std::size_t width;
        std::size_t filled;
        bool comment;
        bool numbers;
    };
    constexpr std::size_t enough = 200;
    std::vector<Shape> shapes;
    std::map<std::size_t, std::size_t> widths;
    Splitter splitter(sample, delimiter);
    for (Record record; shapes.size() < enough && splitter.next(record);) {
        const auto filled = std::ranges::count_if(record, [](Table::Cell cell) { return cell.length > 0; });
        const bool numbers = std::ranges::any_of(record, [&](Table::Cell cell) {
            return cell.length > 0 &&
                   sample.find_first_not_of("+-.,0123456789", cell.start) >= cell.start + cell.length;
        });
        shapes.push_back(
            {splitter.line(), record.size(), static_cast<std::size_t>(filled), splitter.comment(), numbers});
        if (record.size() > 1 && !splitter.comment())
            ++widths[record.size()];
    }
    if (widths.empty())
        return {};
    const auto [width, count] = *std::max_element(
        widths.rbegin(), widths.rend(), [](const auto& a, const auto& b) { return a.second < b.second; });
    const auto could_head = [width = width](const Shape& shape) {
        return shape.filled >= 2 && shape.width + 1 >= width &&
               shape.filled * 2 > std::min<std::size_t>(width, 6);
    };
    auto header = std::ranges::find_if(shapes, [&](const Shape& s) { return could_head(s) && !s.comment; });
    if (header == shapes.end())
        return {};
    // A header may itself start with a number sign, as in AIS exports; then the line under it has numbers.
    if (header->numbers && header != shapes.begin() && (header - 1)->comment && (header - 1)->width == width)
        --header;
    return {delimiter, header->line, static_cast<double>(count) / static_cast<double>(shapes.size())};
}

} // namespace

// Commas come after the other marks because they also stand in numbers, and blanks last of all.
Dialect find_dialect(std::string_view text) {
    const std::string sample(text.substr(0, std::size_t{1} << 18U));
    Dialect best;
    for (const char delimiter : {'\t', ';', '|', ',', ' '}) {
        const Dialect dialect = try_delimiter(sample, delimiter);
        if (dialect.share > best.share * (delimiter == ' ' ? 4 : 1.25))
            best = dialect;
    }
    return best;
}

} // namespace convoy
