#include "cli/run.hpp"

#include <unistd.h>

#include <csignal>
#include <iostream>

namespace {

convoy::Progress progress; // A signal handler can reach nothing but a global.

/// The first signal lets the work stop cleanly, leaving no partial file; a second ends the program at once.
void interrupt(int signal) {
    progress.cancel();
    static_cast<void>(std::signal(signal, SIG_DFL));
}

} // namespace

int main(int argc, char** argv) {
    for (const int signal : {SIGINT, SIGTERM, SIGHUP})
        if (std::signal(signal, interrupt) == SIG_IGN) // As under nohup.
            static_cast<void>(std::signal(signal, SIG_IGN));
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN)); // A write past a quota then fails, and is reported.
    return convoy::run({argv + 1, argv + argc}, {std::cout, std::cerr, isatty(STDERR_FILENO) == 1}, progress);
}
