#include "platform/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <tuple>
#include <vector>

namespace convoy {
namespace {

/// Keeps a write to a dead pipe from ending the program, without touching its signal handlers.
class PipeSignalGuard {
public:
    PipeSignalGuard() {
        sigemptyset(&pipe_);
        sigaddset(&pipe_, SIGPIPE);
        pthread_sigmask(SIG_BLOCK, &pipe_, &before_);
    }
    ~PipeSignalGuard() {
        const int cause = errno;
        const timespec no_wait{};
        sigtimedwait(&pipe_, nullptr, &no_wait);
        pthread_sigmask(SIG_SETMASK, &before_, nullptr);
        errno = cause;
    }
    PipeSignalGuard(const PipeSignalGuard&) = delete;
    PipeSignalGuard& operator=(const PipeSignalGuard&) = delete;

private:
    sigset_t pipe_{};
    sigset_t before_{};
};

} // namespace

std::filesystem::path standard_input_path() {
    return "/proc/self/fd/0";
}

std::optional<std::uintmax_t> bytes_left(std::FILE* file) {
    struct stat status {};
    if (fstat(fileno(file), &status) != 0 || !S_ISREG(status.st_mode))
        return std::nullopt;
    return static_cast<std::uintmax_t>(std::max<off_t>(status.st_size - ftello(file), 0));
}

bool flush_to_disk(std::FILE* file) {
    return std::fflush(file) == 0 && (fsync(fileno(file)) == 0 || errno == EINVAL);
}

void copy_owner(const std::filesystem::path& model, std::FILE* file) {
    struct stat status {};
    if (stat(model.c_str(), &status) == 0 && fchown(fileno(file), status.st_uid, status.st_gid) != 0)
        std::ignore = fchown(fileno(file), static_cast<uid_t>(-1), status.st_gid);
}

bool write_all(int descriptor, std::string_view bytes) {
    const PipeSignalGuard guard;
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            return false;
        bytes.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
    return true;
}

bool copy_into(std::FILE* from, const std::filesystem::path& to) {
    const int descriptor = open(to.c_str(), O_WRONLY | O_CLOEXEC);
    bool whole = descriptor >= 0 && std::fseek(from, 0, SEEK_SET) == 0;
    std::vector<char> chunk(std::size_t{1} << 16U);
    for (std::size_t count = 0; whole && (count = std::fread(chunk.data(), 1, chunk.size(), from)) > 0;)
        whole = write_all(descriptor, {chunk.data(), count});
    const int cause = errno;
    if (descriptor >= 0)
        close(descriptor);
    errno = cause;
    return whole && std::ferror(from) == 0;
}

} // namespace convoy
