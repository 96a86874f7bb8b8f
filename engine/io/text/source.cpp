#include "io/text/source.hpp"

#include "core/limits.hpp"
#include "core/text.hpp"
#include "io/text/binary_formats.hpp"
#include "io/text/gzip.hpp"
#include "platform/large_pages.hpp"

#include "platform/files.hpp"
#include <convoy/error.hpp>

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>

namespace convoy {
namespace {

void check_size(const std::string& name, std::uintmax_t bytes) {
    if (bytes > limits::file_bytes)
        throw Error(name + ": past the limit of 2 GiB a file");
}

std::string converted(const std::string& name, std::string& bytes, const char* encoding) {
    iconv_t handle = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(handle) == -1)
        throw Error(fmt::format("{}: this system cannot decode {}; save the file as UTF-8", name,
                                in_quotes(encoding)));
    const std::unique_ptr<void, int (*)(iconv_t)> owner(handle, iconv_close);
    std::string text;
    std::vector<char> chunk(std::size_t{1} << 16U);
    char* in = bytes.data();
    for (std::size_t in_left = bytes.size(); in_left > 0;) {
        char* out = chunk.data();
        std::size_t out_left = chunk.size();
        if (iconv(handle, &in, &in_left, &out, &out_left) == static_cast<std::size_t>(-1) && errno != E2BIG)
            throw Error(fmt::format("{}: byte {} is not {} text; save the file as UTF-8", name,
                                    bytes.size() - in_left + 1, encoding));
        text.append(chunk.data(), out);
        check_size(name, text.size());
    }
    return text;
}

/// What XML names in its declaration, unless that is Unicode.
std::string declared_encoding(std::string_view bytes) {
    std::string_view declaration = bytes.starts_with("<?xml") ? bytes.substr(0, bytes.find("?>")) : "";
    declaration.remove_prefix(std::min(declaration.find("encoding"), declaration.size()));
    const std::size_t quote = declaration.find_first_of("\"'");
    const std::string_view rest = quote == std::string_view::npos ? "" : declaration.substr(quote + 1);
    const std::string name(rest.substr(0, rest.find_first_of("\"'/")));
    return lowered(name).starts_with("utf") || lowered(name).ends_with("ascii") ? "" : name;
}

/// UTF-16, by its mark or by the zero byte beside each of the first two ASCII characters; or what XML
/// declares.
std::string marked_encoding(std::string_view bytes) {
    const auto zero_at = [&](std::size_t i) {
        return bytes.size() >= 4 && bytes[i] == 0 && bytes[i + 2] == 0 && bytes[1 - i] != 0;
    };
    if (bytes.starts_with("\xFF\xFE") || zero_at(1))
        return "UTF-16LE";
    return bytes.starts_with("\xFE\xFF") || zero_at(0) ? "UTF-16BE" : declared_encoding(bytes);
}

/// Western text has its accents one or two at a time. Longer runs are another script, and a well-formed UTF-8
/// letter among them means that the file mixes encodings.
void refuse_unless_western(const std::string& name, std::string_view bytes) {
    const auto is_high = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
    for (std::string_view::iterator run = bytes.begin();
         (run = std::find_if(run, bytes.end(), is_high)) != bytes.end();) {
        const std::string_view::iterator end = std::find_if_not(run, bytes.end(), is_high);
        if (end - run > 3 || is_utf8({run, end}))
            throw Error(fmt::format(
                "{}: line {}: the file is neither all UTF-8 nor Western European text; save it as UTF-8, "
                "or name its encoding, as in ⟦encoding CP1251⟧",
                name, std::count(bytes.begin(), run, '\n') + 1));
        run = end;
    }
}

/// Python writes a missing number as NaN, which JSON does not allow.
std::string with_null_for_nan(std::string_view json) {
    std::string mended;
    bool quoted = false;
    while (!json.empty()) {
        const bool nan = !quoted && json.starts_with("NaN");
        const std::string_view taken = json.substr(0, nan ? 3 : quoted && json.front() == '\\' ? 2 : 1);
        quoted = quoted != (taken == "\"");
        mended += nan ? "null" : taken;
        json.remove_prefix(taken.size());
    }
    return mended;
}

/// A small file can unpack to any size, so a large result is measured before it is given the memory.
std::string unpacked_within_limit(const std::string& name, std::string_view bytes) {
    constexpr std::size_t modest = std::size_t{64} << 20U;
    if (std::string text = gunzip(name, bytes, modest); text.size() <= modest)
        return text;
    check_size(name, gunzipped_size(name, bytes, limits::file_bytes));
    return gunzip(name, bytes, limits::file_bytes);
}

/// Stops as soon as it has more than `enough` bytes.
std::string read_bytes(const std::filesystem::path& path, const std::string& name, std::size_t enough) {
    const auto failure = [&] { return Error(name + ": " + std::generic_category().message(errno)); };
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened(
        path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
    std::FILE* file = path == "-" ? stdin : opened.get();
    if (!file)
        throw failure();

    std::string bytes;
    if (const std::optional<std::uintmax_t> size = bytes_left(file)) {
        check_size(name, *size);
        reserve_large(bytes, std::min(*size, enough));
    }
    std::vector<char> chunk(std::size_t{1} << 16U);
    for (std::size_t count = 0;
         bytes.size() <= enough && (count = std::fread(chunk.data(), 1, chunk.size(), file)) > 0;) {
        check_size(name, bytes.size() + count);
        bytes.append(chunk.data(), count);
        // Text has no eight zero bytes in a row in any encoding, so decode() will refuse this: a pipe need
        // not be drained first.
        if (bytes.size() == count && !is_gzip(bytes) && bytes.find(std::string(8, '\0')) != std::string::npos)
            break;
    }
    if (std::ferror(file) != 0)
        throw failure();
    return bytes;
}

} // namespace

char first_character(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return first == std::string_view::npos ? '\0' : text[first];
}

Source decode(std::string name, std::string bytes, const NoteSink& note, const std::string& encoding) {
    if (is_gzip(bytes))
        bytes = unpacked_within_limit(name, bytes);
    refuse_foreign_binary(name, bytes);
    if (const std::string known = encoding.empty() ? marked_encoding(bytes) : encoding; !known.empty())
        bytes = converted(name, bytes, known.c_str());
    if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos)
        throw Error(fmt::format("{}: this is not a text file (byte {} is zero)", name, zero + 1));
    constexpr std::string_view mark = "\uFEFF";
    std::string_view unmarked = bytes;
    while (unmarked.starts_with(mark))
        unmarked.remove_prefix(mark.size());
    bytes.erase(0, bytes.size() - unmarked.size());
    if (!is_utf8(bytes)) {
        refuse_unless_western(name, bytes);
        bytes = converted(name, bytes, "WINDOWS-1252");
        if (note)
            note(name + ": not UTF-8, so read as Windows-1252");
    }
    if (constexpr char record_separator = '\x1E'; bytes.starts_with(record_separator)) { // RFC 7464 and 8142.
        std::ranges::replace(bytes, '\n', ' ');
        std::ranges::replace(bytes, record_separator, '\n');
        bytes.erase(0, 1);
    }
    if (const char first = first_character(bytes);
        (first == '{' || first == '[') && bytes.find("NaN") != std::string::npos)
        bytes = with_null_for_nan(bytes);
    return {std::move(name), std::move(bytes)};
}

Source read_source(const std::filesystem::path& path, const NoteSink& note, const std::string& encoding) {
    const std::string name = path == "-" ? "standard input" : path.string();
    return decode(name, read_bytes(path, name, limits::file_bytes), note, encoding);
}

Source read_head(const std::filesystem::path& path, std::size_t enough, const std::string& encoding) {
    std::string bytes = read_bytes(path, path.string(), 2 * enough);
    if (is_gzip(bytes))
        bytes = gunzip(path.string(), bytes, enough);
    if (bytes.size() > enough) {
        const bool wide = marked_encoding(bytes).starts_with("UTF-16");
        const std::size_t line_end = bytes.find_last_of("\r\n", enough);
        std::size_t end = line_end == std::string::npos ? enough : line_end;
        while (end > 0 && (wide ? end % 2 == 1 : static_cast<unsigned char>(bytes[end]) >= 0x80))
            --end; // Not within a character.
        bytes.resize(end);
    }
    return decode(path.string(), std::move(bytes), {}, encoding);
}

} // namespace convoy
