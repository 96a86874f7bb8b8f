#pragma once

#include "cli/run.hpp"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace convoy {

/// Tells the terminal how long work is going: on one line that is rewritten, or now and then in a log.
class StatusLine {
public:
    /// Both must outlive it.
    StatusLine(const Console& console, const Progress& progress);
    ~StatusLine();
    StatusLine(const StatusLine&) = delete;
    StatusLine& operator=(const StatusLine&) = delete;

    /// A line that stays.
    void note(const std::string& text);
    void frames(std::size_t done, std::size_t total);

private:
    void watch();
    void show(const std::string& text, bool stays);

    const Console& console_;
    const Progress& progress_;
    std::mutex mutex_;
    std::condition_variable wake_;
    bool stopping_ = false;
    bool showing_ = false;  ///< The terminal's last line is ours to rewrite.
    bool counting_ = false; ///< Frames have taken over from steps.
    std::thread watcher_;
};

} // namespace convoy
