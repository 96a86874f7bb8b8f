#include "export/output_name.hpp"

#include "core/text.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

#include <charconv>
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
    if (extension == ".png" && find_placeholder(file.filename().string()))
        return OutputKind::sequence;
    for (const auto& [ending, kind] : {std::pair{".mp4", OutputKind::mp4},
                                       {".webm", OutputKind::webm},
                                       {".gif", OutputKind::gif},
                                       {".png", OutputKind::png},
                                       {".svg", OutputKind::svg},
                                       {".json", OutputKind::trace},
                                       {".html", OutputKind::page},
                                       {".htm", OutputKind::page}})
        if (extension == ending)
            return kind;
    throw UsageError(file.string() +
                     ": an output's name must end in .mp4, .webm, .gif, .png, .svg, .html or .json");
}

bool overwrites(const std::filesystem::path& output, const std::filesystem::path& file) {
    std::error_code absent;
    std::size_t frame = 0; // The only one that could have the file's name.
    const std::string name = std::filesystem::weakly_canonical(file, absent).filename().string();
    if (const std::optional<Placeholder> found = find_placeholder(output.filename().string());
        found && found->start < name.size())
        std::from_chars(&name[found->start], name.data() + name.size(), frame);
    return std::filesystem::equivalent(output, file, absent) ||
           std::filesystem::equivalent(frame_name(output, frame), file, absent);
}

std::filesystem::path frame_name(const std::filesystem::path& pattern, std::size_t frame) {
    std::string name = pattern.filename().string();
    if (const std::optional<Placeholder> found = find_placeholder(name))
        name.replace(found->start, found->length, fmt::format("{:0{}}", frame, found->digits));
    return pattern.parent_path() / name;
}

} // namespace convoy
