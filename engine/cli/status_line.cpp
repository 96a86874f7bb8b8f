#include "cli/status_line.hpp"

#include "core/text.hpp"

#include <fmt/format.h>

#include <ostream>

namespace convoy {

StatusLine::StatusLine(const Console& console, const Progress& progress)
    : console_(console), progress_(progress), watcher_([this] { watch(); }) {}

StatusLine::~StatusLine() {
    {
        const std::lock_guard lock(mutex_);
        stopping_ = true;
        show("", false);
    }
    wake_.notify_one();
    watcher_.join();
}

void StatusLine::show(const std::string& text, bool stays) {
    console_.err << (showing_ ? "\r\033[K" : "") << printable(text) << (stays ? "\n" : "") << std::flush;
    showing_ = !stays && !text.empty();
}

void StatusLine::note(const std::string& text) {
    const std::lock_guard lock(mutex_);
    show(text, true);
}

void StatusLine::frames(std::size_t done, std::size_t total) {
    const std::lock_guard lock(mutex_);
    counting_ = done < total;
    const std::size_t steps = console_.interactive ? 100 : 4;
    if (done * steps / total != (done - 1) * steps / total)
        show(fmt::format("frame {} of {} ({}%)", done, total, done * 100 / total), !console_.interactive);
}

void StatusLine::watch() {
    const std::chrono::milliseconds pause(console_.interactive ? 250 : 10'000);
    const auto start = std::chrono::steady_clock::now();
    std::unique_lock lock(mutex_);
    while (!wake_.wait_for(lock, pause, [this] { return stopping_; }))
        if (!counting_)
            show(fmt::format("{}… {:.0f} s{}", progress_.step(),
                             std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
                             console_.interactive ? " (Ctrl+C cancels)" : ""),
                 !console_.interactive);
}

} // namespace convoy
