#include "platform/child_process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <utility>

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
        const timespec no_wait{};
        sigtimedwait(&pipe_, nullptr, &no_wait);
        pthread_sigmask(SIG_SETMASK, &before_, nullptr);
    }
    PipeSignalGuard(const PipeSignalGuard&) = delete;
    PipeSignalGuard& operator=(const PipeSignalGuard&) = delete;

private:
    sigset_t pipe_{};
    sigset_t before_{};
};

} // namespace

ChildProcess::ChildProcess(std::vector<std::string> arguments) : log_(std::tmpfile(), std::fclose) {
    std::array<int, 2> ends{};
    if (!log_ || pipe2(ends.data(), O_CLOEXEC) != 0)
        throw std::system_error(errno, std::generic_category());
    fcntl(ends[1], F_SETPIPE_SZ, 1 << 20); // Fewer switches between the two programs for each frame.

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(log_.get()), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(log_.get()), STDERR_FILENO);
    std::vector<char*> pointers(arguments.size() + 1, nullptr);
    for (std::size_t i = 0; i < arguments.size(); ++i)
        pointers[i] = arguments[i].data();
    const int error = posix_spawnp(&id_, pointers[0], &actions, nullptr, pointers.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[0]);
    if (error != 0) {
        close(ends[1]);
        throw std::system_error(error, std::generic_category());
    }
    input_ = ends[1];
}

ChildProcess::~ChildProcess() {
    if (input_ >= 0) {
        kill(id_, SIGKILL);
        static_cast<void>(finish());
    }
}

bool ChildProcess::feed(std::span<const std::uint8_t> bytes) const {
    const PipeSignalGuard guard;
    while (!bytes.empty()) {
        const ssize_t written = write(input_, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            return false;
        bytes = bytes.subspan(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
    return true;
}

bool ChildProcess::finish() {
    close(std::exchange(input_, -1));
    int status = 0;
    while (waitpid(id_, &status, 0) < 0)
        if (errno != EINTR)
            return false;
    return WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

std::string ChildProcess::messages() const {
    std::array<char, 1024> text{};
    const ssize_t length = pread(fileno(log_.get()), text.data(), text.size(), 0);
    return {text.data(), length < 0 ? 0 : static_cast<std::size_t>(length)};
}

} // namespace convoy
