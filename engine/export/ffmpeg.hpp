#pragma once

#include "platform/child_process.hpp"

#include <future>

namespace convoy {

/// The ffmpeg program, fed through a pipe. Each function throws an Error that names the output.
class Ffmpeg {
public:
    Ffmpeg(std::vector<std::string> command, std::string output_name);

    /// Another thread feeds `frame` to it while the next is drawn. `frame` is left with memory to use again.
    void add(std::vector<std::uint8_t>& frame);
    /// Waits for it to succeed, and returns what it printed.
    std::string finish();

private:
    void await_feeding();
    [[noreturn]] void fail() const;

    std::string output_name_;
    std::unique_ptr<ChildProcess> process_;
    std::vector<std::uint8_t> being_fed_;
    std::future<bool> feeding_; ///< Last, so that it ends before what it uses.
};

} // namespace convoy
