#include <convoy/export/output_name.hpp>

#include <convoy/core/error.hpp>
#include <convoy/core/text.hpp>

#include <fmt/format.h>

#include <optional>

namespace convoy {
namespace {

struct Placeholder {
    std::size_t start;
    std::size_t length;
    int digits;
};

/// The last %d or %0Nd in `name`. Any other per cent sign is just text.
std::optional<Placeholder> find_placeholder(std::string_view name) {
    for (std::size_t at = name.size(); at-- > 0;) {
        const std::string_view rest = name.substr(at);
        if (rest.starts_with("%d"))
            return Placeholder{at, 2, 1};
        if (rest.size() >= 4 && rest.starts_with("%0") && rest[2] >= '1' && rest[2] <= '9' && rest[3] == 'd')
            return Placeholder{at, 4, rest[2] - '0'};
    }
    return std::nullopt;
}

} // namespace

OutputKind output_kind(const std::filesystem::path& file) {
    const std::string extension = lowered(file.extension().string());
    if (extension == ".mp4")
        return OutputKind::video;
    if (extension == ".json")
        return OutputKind::trace;
    if (extension == ".png")
        return find_placeholder(file.filename().string()) ? OutputKind::sequence : OutputKind::still;
    throw UsageError(file.string() + ": an output's name must end in .mp4, .png or .json");
}

std::filesystem::path frame_name(const std::filesystem::path& pattern, std::size_t frame) {
    std::string name = pattern.filename().string();
    if (const std::optional<Placeholder> found = find_placeholder(name))
        name.replace(found->start, found->length, fmt::format("{:0{}}", frame, found->digits));
    return pattern.parent_path() / name;
}

} // namespace convoy
