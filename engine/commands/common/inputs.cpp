#include "commands/common/inputs.hpp"

#include "core/text.hpp"
#include "io/readers/assets.hpp"
#include "io/readers/tracks/track_columns.hpp"

namespace convoy {

Source single_source(const Input& input, std::string_view sample) {
    if (input.files.size() > 1)
        throw UsageError("this command takes one file, not " + counted(input.files.size(), "file"));
    return input.files.empty() ? read_asset(sample)
                               : read_source(input.files[0], input.read.note, input.read.encoding);
}

std::optional<Source> companion_source(const Input& input) {
    if (input.companion.empty())
        return std::nullopt;
    return read_source(input.companion, input.read.note, input.read.encoding);
}

void guess_track_columns(const Table& table, const ReadOptions& options) {
    choose_track_columns(table, options);
}

std::vector<std::string> column_names(std::span<const Attribute> attributes, NameKind kind) {
    std::vector<std::string> names;
    for (const Attribute& attribute : attributes)
        if (kind == NameKind::column || (kind == NameKind::numeric_column && attribute.numeric()))
            names.push_back(attribute.name);
    return names;
}

} // namespace convoy
