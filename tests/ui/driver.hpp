#pragma once

#include <convoy/app/studio.hpp>

#include <functional>

namespace convoy::test {

/// How many pixels differ.
std::size_t difference(const std::vector<std::uint8_t>& a, const std::vector<std::uint8_t>& b);

/// Opens the real window, and works it through the X server with xdotool, as a user's mouse and keys would.
class Driver {
public:
    /// `arguments` are those of a command line that opens a window.
    explicit Driver(const std::vector<std::string>& arguments);

    [[nodiscard]] const Studio& studio() const { return *studio_; }
    /// A parameter's value, as a flag would give it.
    [[nodiscard]] std::string value(std::string_view name) const;

    /// A spot of a control; (0, 0) is its upper left corner and (1, 1) its lower right.
    [[nodiscard]] Vec2 spot(const std::string& landmark, Vec2 share = Vec2(0.5F)) const;
    void move_to(Vec2 spot);
    void click(Vec2 spot, int button = 1);
    void drag(Vec2 from, Vec2 to);
    /// Drags around a square with Shift held.
    void lasso(Vec2 centre, float reach);
    void press(const std::string& key);

    /// Draws frames until `done`; fails the test if that never comes.
    void wait_until(const std::function<bool()>& done);
    void wait_for_solve();

    /// What the screen shows of the scene.
    std::vector<std::uint8_t> canvas();

private:
    void send(std::vector<std::string> command);

    std::unique_ptr<Study> study_;
    std::unique_ptr<Studio> studio_;
    std::string window_;
};

} // namespace convoy::test
