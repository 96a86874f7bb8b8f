#include "io/formats/xml_document.hpp"

#include "core/limits.hpp"
#include "data/checks.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

#include <algorithm>

namespace convoy {
namespace {

class DepthGauge final : public pugi::xml_tree_walker {
public:
    pugi::xml_node too_deep;

    bool for_each(pugi::xml_node& node) override {
        if (static_cast<std::size_t>(depth()) >= limits::nesting)
            too_deep = node;
        return too_deep.empty();
    }
};

Error nesting_error(const std::string& place) {
    return Error{fmt::format("{}: past the limit of nesting {} deep", place, limits::nesting)};
}

std::string_view without_prefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// Where the markup that starts at `start`, with a "<", has its ">".
std::size_t end_of_markup(std::string_view text, std::size_t start) {
    using Ends = std::pair<std::string_view, std::string_view>;
    for (const auto& [open, close] : {Ends{"<!--", "-->"}, Ends{"<![CDATA[", "]]>"}, Ends{"<?", "?>"}})
        if (text.substr(start).starts_with(open))
            return text.find('>', text.find(close, start + open.size()));
    for (std::size_t i = start; i < text.size(); ++i) {
        if (text[i] == '"' || text[i] == '\'')
            i = std::min(text.find(text[i], i + 1), text.size());
        else if (text[i] == '>' || text[i] == '[') // What a DOCTYPE declares is markup of its own.
            return i;
    }
    return std::string_view::npos;
}

} // namespace

XmlDocument::XmlDocument(const Source& source) : source_(source) {
    refuse_past_limits();
    const pugi::xml_parse_result result =
        document_.load_buffer(source.text.data(), source.text.size(),
                              pugi::parse_default | pugi::parse_trim_pcdata, pugi::encoding_utf8);
    if (!result)
        throw Error(
            fmt::format("{}: this is not well-formed XML ({})", place(result.offset), result.description()));
    // An odd DOCTYPE can hide tags from the count on the text, and the readers recurse through this tree.
    if (DepthGauge gauge; !document_.traverse(gauge))
        throw nesting_error(place(gauge.too_deep));
}

void XmlDocument::refuse_past_limits() const {
    const std::string_view text = source_.text;
    std::size_t depth = 0;
    std::size_t objects = 0;
    std::size_t points = 0;
    for (std::size_t start = text.find('<'); start < text.size();) {
        const std::size_t end = end_of_markup(text, start);
        const std::string_view tag = text.substr(start + 1, end - start - 1);
        if (tag.starts_with('/')) {
            depth -= depth > 0 ? 1 : 0;
        } else if (!tag.starts_with('!') && !tag.starts_with('?')) {
            if (depth == limits::nesting)
                throw nesting_error(place(static_cast<std::ptrdiff_t>(start)));
            depth += tag.ends_with('/') ? 0U : 1U;
            const std::string_view name = without_prefix(tag.substr(0, tag.find_first_of(" \t\r\n/")));
            objects += name == "trk" || name == "rte" || name == "node" ? 1U : 0U;
            points += name == "trkpt" || name == "rtept" || name == "edge" ? 1U : 0U;
            check_limits(source_.name, objects, points);
        }
        start = text.find('<', end);
    }
}

std::string XmlDocument::place(std::ptrdiff_t offset) const {
    const auto end = source_.text.begin() + std::clamp<std::ptrdiff_t>(offset, 0, std::ssize(source_.text));
    return fmt::format("{}: line {}", source_.name, std::count(source_.text.begin(), end, '\n') + 1);
}

std::string xml_root_name(std::string_view text) {
    if (first_character(text) != '<')
        return "";
    pugi::xml_document start; // It keeps what it has read when the text breaks off.
    start.load_buffer(text.data(), std::min<std::size_t>(text.size(), 1U << 16U), pugi::parse_minimal,
                      pugi::encoding_utf8);
    return std::string(local_name(start.document_element()));
}

std::string_view local_name(pugi::xml_node element) {
    return without_prefix(element.name());
}

pugi::xml_node child_called(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([name](pugi::xml_node child) { return local_name(child) == name; });
}

void for_elements(pugi::xml_node parent, std::string_view name,
                  const std::function<void(pugi::xml_node)>& visit) {
    for (const pugi::xml_node child : parent) {
        if (local_name(child) == name)
            visit(child);
        for_elements(child, name, visit);
    }
}

} // namespace convoy
