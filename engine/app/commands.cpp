#include <convoy/app/routes_study.hpp>

#include <array>

namespace convoy {

std::span<const Command> commands() {
    static constexpr std::array all{
        Command{"routes", "Animate trajectories as packs on bundled routes", make_routes_study},
    };
    return all;
}

} // namespace convoy
