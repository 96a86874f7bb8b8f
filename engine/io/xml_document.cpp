#include <convoy/io/xml_document.hpp>

#include <convoy/core/error.hpp>
#include <convoy/core/limits.hpp>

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

} // namespace

XmlDocument::XmlDocument(const Source& source) : source_(source) {
    const pugi::xml_parse_result result =
        document_.load_buffer(source.text.data(), source.text.size(),
                              pugi::parse_default | pugi::parse_trim_pcdata, pugi::encoding_utf8);
    if (!result)
        throw Error(
            fmt::format("{}: this is not well-formed XML ({})", place(result.offset), result.description()));
    if (DepthGauge gauge; !document_.traverse(gauge))
        throw Error(
            fmt::format("{}: past the limit of nesting {} deep", place(gauge.too_deep), limits::nesting));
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
    const std::string_view name = element.name();
    return name.substr(name.find(':') + 1);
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
