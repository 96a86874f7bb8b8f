#include <convoy/io/json_document.hpp>

#include <convoy/core/limits.hpp>
#include <convoy/io/json_error.hpp>

#include <fmt/format.h>

namespace convoy {
namespace {

void refuse_deep_nesting(const Source& source) {
    std::size_t depth = 0;
    bool quoted = false;
    for (std::size_t i = 0; i < source.text.size(); ++i) {
        const char c = source.text[i];
        i += quoted && c == '\\' ? 1 : 0;
        quoted = quoted != (c == '"');
        if (!quoted && (c == ']' || c == '}') && depth > 0)
            --depth;
        if (!quoted && (c == '[' || c == '{') && ++depth > limits::nesting)
            throw Error(fmt::format("{}: byte {}: past the limit of nesting {} deep", source.name, i + 1,
                                    limits::nesting));
    }
}

} // namespace

Json parse_json(const Source& source, const Json::parser_callback_t& keep) {
    refuse_deep_nesting(source);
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

} // namespace convoy
