#include "driver.hpp"

#include "support.hpp"

#include <convoy/app/invocation.hpp>

#include <iostream>

namespace convoy::test {

std::size_t difference(const std::vector<std::uint8_t>& a, const std::vector<std::uint8_t>& b) {
    REQUIRE(a.size() == b.size());
    return std::transform_reduce(a.begin(), a.end(), b.begin(), std::size_t{0}, std::plus(),
                                 std::not_equal_to());
}

Driver::Driver(const std::vector<std::string>& arguments) {
    Invocation call = parse_arguments(arguments, std::cout);
    study_ = std::move(call.study);
    study_->load(call.input);
    Progress progress;
    studio_ = std::make_unique<Studio>(study_->job(true)(progress), study_.get(), StudioOptions{});
    window_ = output_of({"xdotool", "search", "--sync", "--onlyvisible", "--name", "Convoy"});
    window_.pop_back();
    send({"windowfocus", window_});
}

std::string Driver::value(std::string_view name) const {
    const std::vector<Parameter> parameters = study_->parameters();
    return std::ranges::find(parameters, name, &Parameter::name)->text();
}

Vec2 Driver::spot(const std::string& landmark, Vec2 share) const {
    const Box& box = studio_->landmarks().at(landmark);
    return box.min + box.size() * share;
}

// xdotool returns once the server has the event, so the next frames take it in.
void Driver::send(std::vector<std::string> command) {
    command.insert(command.begin(), "xdotool");
    output_of(command);
    for (int frame = 0; frame < 3; ++frame)
        REQUIRE(studio_->frame());
}

void Driver::move_to(Vec2 spot) {
    send({"mousemove", "--window", window_, std::to_string(std::lround(spot.x)),
          std::to_string(std::lround(spot.y))});
}

void Driver::click(Vec2 spot, int button) {
    move_to(spot);
    send({"click", std::to_string(button)});
}

void Driver::drag(Vec2 from, Vec2 to) {
    move_to(from);
    send({"mousedown", "1"});
    move_to((from + to) / 2.0F);
    move_to(to);
    send({"mouseup", "1"});
}

void Driver::lasso(Vec2 centre, float reach) {
    move_to(centre - reach);
    send({"keydown", "shift"});
    send({"mousedown", "1"});
    for (const Vec2 corner : {Vec2(1, -1), Vec2(1, 1), Vec2(-1, 1)})
        move_to(centre + corner * reach);
    send({"mouseup", "1"});
    send({"keyup", "shift"});
}

void Driver::press(const std::string& key) {
    send({"key", key});
}

void Driver::wait_until(const std::function<bool()>& done) {
    for (int frame = 0; frame < 5000 && !done(); ++frame)
        studio_->frame();
    REQUIRE(done());
}

void Driver::wait_for_solve() {
    wait_until([this] { return !studio_->solving(); });
}

std::vector<std::uint8_t> Driver::canvas() {
    move_to(spot("scrub")); // Away from anything that shows a tooltip.
    const Scratch scratch;
    const Vec2 size = studio_->landmarks().at("canvas").size();
    output_of({"ffmpeg",
               "-v",
               "error",
               "-f",
               "x11grab",
               "-draw_mouse",
               "0",
               "-window_id",
               window_,
               "-video_size",
               std::to_string(std::lround(size.x)) + "x" + std::to_string(std::lround(size.y)),
               "-i",
               std::getenv("DISPLAY"),
               "-frames:v",
               "1",
               "-f",
               "rawvideo",
               "-pix_fmt",
               "gray",
               scratch / "screen"});
    const std::string bytes = read_file(scratch / "screen");
    return {bytes.begin(), bytes.end()};
}

} // namespace convoy::test
