#include "export/ffmpeg.hpp"

#include "core/text.hpp"

#include <convoy/error.hpp>

#include <fmt/format.h>

namespace convoy {

Ffmpeg::Ffmpeg(std::vector<std::string> command, std::string output_name)
    : output_name_(std::move(output_name)) {
    try {
        process_ = std::make_unique<ChildProcess>(std::move(command));
    } catch (const std::system_error& error) {
        throw Error(fmt::format("{}: cannot start ffmpeg ({}); install it, or write frames to name%05d.png",
                                output_name_, error.code().message()));
    }
}

void Ffmpeg::add(std::vector<std::uint8_t>& frame) {
    await_feeding();
    std::swap(frame, being_fed_);
    feeding_ = std::async(std::launch::async, [this] { return process_->feed(being_fed_); });
}

void Ffmpeg::await_feeding() {
    if (feeding_.valid() && !feeding_.get()) {
        static_cast<void>(process_->finish());
        fail();
    }
}

std::string Ffmpeg::finish() {
    await_feeding();
    if (!process_->finish())
        fail();
    return process_->messages();
}

void Ffmpeg::fail() const {
    const std::string said = shortened(process_->messages(), 400);
    throw Error(fmt::format("{}: ffmpeg failed{}{}", output_name_, said.empty() ? "" : ": ", trimmed(said)));
}

} // namespace convoy
