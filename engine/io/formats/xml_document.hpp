#pragma once

#include "io/text/source.hpp"

#include <pugixml.hpp>

#include <functional>
#include <string_view>

namespace convoy {

/// An XML file. Elements are known by their names without any namespace prefix.
class XmlDocument {
public:
    /// `source` must outlive it. Throws an Error that places a fault.
    explicit XmlDocument(const Source& source);

    [[nodiscard]] pugi::xml_node root() const { return document_.document_element(); }
    /// The file's name and the element's line, for messages.
    [[nodiscard]] std::string place(pugi::xml_node element) const { return place(element.offset_debug()); }

private:
    /// On the text, as a parsed document takes many times its memory.
    void refuse_past_limits() const;
    [[nodiscard]] std::string place(std::ptrdiff_t offset) const;

    const Source& source_;
    pugi::xml_document document_;
};

/// The root's name, found without parsing the rest; empty if `text` is not XML.
std::string xml_root_name(std::string_view text);

std::string_view local_name(pugi::xml_node element);

/// The first child element called `name`; empty if there is none.
pugi::xml_node child_called(pugi::xml_node parent, std::string_view name);

/// Visits every element called `name` under `parent`, at any depth, in the order of the file.
void for_elements(pugi::xml_node parent, std::string_view name,
                  const std::function<void(pugi::xml_node)>& visit);

} // namespace convoy
