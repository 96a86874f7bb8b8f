#pragma once

namespace convoy {

/// Whether a line on standard error can be rewritten.
bool error_stream_is_terminal();

/// Has the first Ctrl+C, or the like, call `handler`, which must be safe in a signal handler. A second one
/// ends the program at once. A write past a quota then also fails with an error, and not with a signal.
void handle_interrupts(void (*handler)());

} // namespace convoy
