#include "cli/run.hpp"
#include "platform/terminal.hpp"

#include <iostream>

int main(int argc, char** argv) {
    static convoy::Progress progress;
    convoy::handle_interrupts(
        [] { progress.cancel(); }); // The work then stops cleanly, and leaves no partial file.
    return convoy::run({argv + 1, argv + argc}, {std::cout, std::cerr, convoy::error_stream_is_terminal()},
                       progress);
}
