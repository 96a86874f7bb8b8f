#include "platform/terminal.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>

namespace convoy {
namespace {

std::atomic<void (*)()> interrupt_handler; // A signal handler can reach nothing but a global.

void on_signal(int signal) {
    interrupt_handler.load()();
    static_cast<void>(std::signal(signal, SIG_DFL));
}

} // namespace

bool error_stream_is_terminal() {
    return isatty(STDERR_FILENO) == 1;
}

void handle_interrupts(void (*handler)()) {
    interrupt_handler = handler;
    for (const int signal : {SIGINT, SIGTERM, SIGHUP})
        if (std::signal(signal, on_signal) == SIG_IGN) // As under nohup.
            static_cast<void>(std::signal(signal, SIG_IGN));
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
}

} // namespace convoy
