#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace convoy {

/// A program that is fed through its standard input. No shell is involved. It is killed unless finished.
class ChildProcess {
public:
    /// Looks for arguments[0] on the PATH. Throws std::system_error if it cannot be started.
    explicit ChildProcess(std::vector<std::string> arguments);
    ~ChildProcess();
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;

    /// False if the program has stopped reading.
    [[nodiscard]] bool feed(std::span<const std::uint8_t> bytes) const;
    /// Closes its input and waits for it. True if it succeeded.
    [[nodiscard]] bool finish();
    /// The first 64 KiB of what it has printed.
    [[nodiscard]] std::string messages() const;

private:
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> log_;
    int input_ = -1;
    int id_ = -1;
};

} // namespace convoy
