#include "export/staged_file.hpp"

#include "platform/files.hpp"
#include <convoy/error.hpp>

#include <fmt/format.h>

#include <cerrno>
#include <random>
#include <utility>

namespace convoy {

namespace fs = std::filesystem;

StagedFile::StagedFile(fs::path destination) : destination_(std::move(destination)), target_(destination_) {
    std::error_code error;
    const fs::file_status older = fs::status(destination_, error);
    if (fs::is_directory(older) || error == std::errc::too_many_symbolic_link_levels)
        fail(error ? error.value() : EISDIR);
    is_stream_ = fs::is_other(older);
    while (!is_stream_ && fs::is_symlink(target_, error)) // The link stays, even if it leads nowhere yet.
        target_ = target_.parent_path() / fs::read_symlink(target_);

    temporary_ = (is_stream_ ? fs::temp_directory_path(error) : target_.parent_path()) /
                 fmt::format(".convoy-{:08x}.part", std::random_device()());
    file_ = std::fopen(temporary_.c_str(), "w+bx");
    if (!file_)
        fail(errno);
    if (fs::exists(older)) // Private until commit(), as the older file may be.
        fs::permissions(temporary_, fs::perms::owner_read | fs::perms::owner_write, error);
}

StagedFile::~StagedFile() {
    if (file_)
        static_cast<void>(std::fclose(file_)); // The file is being thrown away.
    std::error_code ignored;
    std::filesystem::remove(temporary_, ignored);
}

void StagedFile::write(std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file_) != bytes.size())
        fail(errno);
}

void StagedFile::commit() {
    std::error_code error;
    if (is_stream_) {
        fs::remove(temporary_, error); // At once, as a pipe may keep us waiting until the program is killed.
        if (std::fflush(file_) != 0 || !copy_into(file_, destination_))
            fail(errno);
        return;
    }
    if (const fs::file_status older = fs::status(target_, error); fs::exists(older)) {
        fs::permissions(temporary_, older.permissions() & fs::perms::all, error);
        copy_owner(target_, file_);
    }
    // On the disk before it takes the name, or a power cut could leave an empty file in place of the older
    // one.
    if (!flush_to_disk(file_) || std::fclose(std::exchange(file_, nullptr)) != 0)
        fail(errno);
    fs::rename(temporary_, target_, error);
    if (error)
        fail(error.value());
}

void write_whole(const std::filesystem::path& file, std::string_view bytes) {
    StagedFile staged(file);
    staged.write(bytes);
    staged.commit();
}

void StagedFile::fail(int code) const {
    throw Error(
        fmt::format("{}: cannot write: {}", destination_.string(), std::generic_category().message(code)));
}

} // namespace convoy
