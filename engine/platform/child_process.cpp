#include "platform/child_process.hpp"

#include "platform/files.hpp"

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
    return write_all(input_, {reinterpret_cast<const char*>(bytes.data()), bytes.size()});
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
    std::vector<char> text(std::size_t{1} << 16U);
    const ssize_t length = pread(fileno(log_.get()), text.data(), text.size(), 0);
    return {text.data(), length < 0 ? 0 : static_cast<std::size_t>(length)};
}

} // namespace convoy
