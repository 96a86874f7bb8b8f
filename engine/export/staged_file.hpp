#pragma once

#include <cstdio>
#include <filesystem>
#include <string_view>

namespace convoy {

/// An output that is written under a temporary name beside its own, and takes that name only when whole.
/// Until commit(), an older file of the name is untouched; without it, the temporary file is removed.
///
/// A symbolic link is followed, an older file keeps its mode, and a pipe or a device gets the whole output on
/// commit().
class StagedFile {
public:
    explicit StagedFile(std::filesystem::path destination);
    ~StagedFile();
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;

    [[nodiscard]] const std::filesystem::path& destination() const { return destination_; }
    /// For another program to write to.
    [[nodiscard]] const std::filesystem::path& temporary() const { return temporary_; }

    void write(std::string_view bytes);
    void commit();

private:
    [[noreturn]] void fail(int code) const;

    std::filesystem::path destination_;
    std::filesystem::path target_; ///< The destination, with links followed.
    std::filesystem::path temporary_;
    bool is_stream_ = false;
    std::FILE* file_ = nullptr;
};

/// Through a StagedFile.
void write_whole(const std::filesystem::path& file, std::string_view bytes);

} // namespace convoy
