#include "io/formats/json_document.hpp"

#include "core/limits.hpp"
#include "data/checks.hpp"
#include "io/formats/json_error.hpp"

#include <fmt/format.h>

namespace convoy {
namespace {

/// A parsed document takes many times its text's memory, so the text is held to the limits first.
void refuse_past_limits(const Source& source) {
    struct Level {
        bool nodes = false; ///< It is a graph's list of them.
        std::size_t items = 1;
    };
    std::vector<Level> open;
    const std::string_view text = source.text;
    std::string_view last_string;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '"') {
            last_string = pass_json_string(text, i);
        } else if (c == '[' || c == '{') {
            open.push_back({c == '[' && open.size() <= 2 && last_string == "nodes"});
            if (open.size() > limits::nesting)
                throw Error(fmt::format("{}: byte {}: past the limit of nesting {} deep", source.name, i + 1,
                                        limits::nesting));
        } else if (c == ',' && !open.empty()) {
            const std::size_t items = ++open.back().items;
            check_limits(source.name, open.back().nodes ? items : 0, items);
        } else if ((c == ']' || c == '}') && !open.empty()) {
            open.pop_back();
        }
    }
}

} // namespace

std::string_view pass_json_string(std::string_view text, std::size_t& at) {
    const std::size_t start = ++at;
    while (at < text.size() && text[at] != '"')
        at += text[at] == '\\' ? 2U : 1U;
    return text.substr(start, at - start);
}

Json parse_json(const Source& source, const Json::parser_callback_t& keep) {
    refuse_past_limits(source);
    try {
        return Json::parse(source.text, keep);
    } catch (const nlohmann::json::exception& cause) {
        throw json_error(source.name, cause);
    }
}

std::string json_text(const Json& value) {
    return value.is_string() ? value.get<std::string>() : value.is_null() ? "" : value.dump();
}

const Json& json_member(const Json& object, std::initializer_list<const char*> keys) {
    static const Json none;
    for (const char* key : keys)
        if (const auto found = object.find(key); found != object.end())
            return *found;
    return none;
}

std::string outermost_type(std::string_view text) {
    std::size_t depth = 0;
    std::string_view before; // The string before this one, at the outermost level.
    for (std::size_t i = 0; i < text.size(); ++i) {
        depth += text[i] == '{' || text[i] == '[' ? 1U : 0U;
        if ((text[i] == '}' || text[i] == ']') && --depth == 0)
            break;
        if (text[i] == ',')
            before = {};
        if (text[i] != '"')
            continue;
        const std::string_view string = pass_json_string(text, i);
        if (depth == 1 && before == "type")
            return std::string(string);
        before = depth == 1 ? string : "";
    }
    return "";
}

} // namespace convoy
