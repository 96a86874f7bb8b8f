#include "export/staged_file.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <random>
#include <utility>

namespace convoy {

StagedFile::StagedFile(std::filesystem::path destination)
    : destination_(std::move(destination)),
      temporary_(destination_.parent_path() / fmt::format(".convoy-{:08x}.part", std::random_device()())) {
    if (std::error_code ignored; std::filesystem::is_directory(destination_, ignored))
        fail(EISDIR);
    file_ = std::fopen(temporary_.c_str(), "wbx");
    if (!file_)
        fail(errno);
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
    // On the disk before it takes the name, or a power cut could leave an empty file in place of the older
    // one.
    if (std::fflush(file_) != 0 || (fsync(fileno(file_)) != 0 && errno != EINVAL))
        fail(errno);
    if (std::fclose(std::exchange(file_, nullptr)) != 0)
        fail(errno);
    std::error_code error;
    std::filesystem::rename(temporary_, destination_, error);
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
