#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <string_view>

// What the standard library lacks for files.
namespace convoy {

/// A name under which standard input can be compared with other files.
std::filesystem::path standard_input_path();

/// How much is left to read, if `file` is a plain file.
std::optional<std::uintmax_t> bytes_left(std::FILE* file);

/// Waits until all that was written is on the disk. False, with errno set, if that fails.
bool flush_to_disk(std::FILE* file);

/// Gives `file` the owner and the group of `model`, as far as this user may.
void copy_owner(const std::filesystem::path& model, std::FILE* file);

/// False, with errno set, if it fails. A pipe without a reader is such a failure, and does not end the
/// program.
bool write_all(int descriptor, std::string_view bytes);

/// Writes all of `from` into `to`, which may be a pipe or a device. False, with errno set, if that fails.
bool copy_into(std::FILE* from, const std::filesystem::path& to);

} // namespace convoy
