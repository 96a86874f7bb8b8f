#include "app/study.hpp"

#include "core/text.hpp"

namespace convoy {

std::vector<std::string> column_names(std::span<const Attribute> attributes, NameKind kind) {
    std::vector<std::string> names;
    for (const Attribute& attribute : attributes)
        if (kind == NameKind::column || (kind == NameKind::numeric_column && attribute.numeric()))
            names.push_back(attribute.name);
    return names;
}

void toggle_in_list(std::string& list, const std::string& name) {
    std::vector<std::string> names = split_list(list);
    if (std::erase(names, name) == 0)
        names.push_back(name);
    list = join_list(names);
}

Source single_source(const Input& input, Source (*sample)()) {
    if (input.files.size() > 1)
        throw UsageError("this command takes one file, not " + counted(input.files.size(), "file"));
    return input.files.empty() ? sample() : read_source(input.files[0], input.read.note, input.read.encoding);
}

std::optional<Source> companion_source(const Input& input) {
    if (input.companion.empty())
        return std::nullopt;
    return read_source(input.companion, input.read.note, input.read.encoding);
}

} // namespace convoy
