#include "io/text/gzip.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>
#define ZLIB_CONST
#include <zlib.h>

#include <memory>
#include <vector>

namespace convoy {
namespace {

/// Appends to `unpacked`, unless that is null. Returns how many bytes there were.
std::size_t inflate_members(const std::string& name, std::string_view bytes, std::size_t enough,
                            std::string* unpacked) {
    constexpr int gzip_only = 16 + MAX_WBITS;
    z_stream stream{};
    if (inflateInit2(&stream, gzip_only) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> owner(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());

    std::size_t count = 0;
    std::vector<char> chunk(std::size_t{1} << 16U);
    while (count <= enough) {
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = static_cast<uInt>(chunk.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        count += chunk.size() - stream.avail_out;
        if (unpacked)
            unpacked->append(chunk.data(), chunk.size() - stream.avail_out);
        const std::string_view rest = bytes.substr(bytes.size() - stream.avail_in);
        if (status == Z_STREAM_END && rest.find_first_not_of('\0') == std::string_view::npos)
            break; // Tape archives pad with zeros.
        if (status == Z_STREAM_END)
            inflateReset(&stream);
        else if (status != Z_OK)
            throw Error(fmt::format("{}: byte {}: this gzip file is {}", name, bytes.size() - rest.size(),
                                    stream.msg ? fmt::format("damaged ({})", stream.msg) : "cut short"));
    }
    return count;
}

} // namespace

bool is_gzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

std::string gunzip(const std::string& name, std::string_view bytes, std::size_t enough) {
    std::string unpacked;
    inflate_members(name, bytes, enough, &unpacked);
    return unpacked;
}

std::size_t gunzipped_size(const std::string& name, std::string_view bytes, std::size_t enough) {
    return inflate_members(name, bytes, enough, nullptr);
}

} // namespace convoy
