#include <convoy/app/graph_study.hpp>
#include <convoy/app/routes_study.hpp>
#include <convoy/app/scatter_study.hpp>

#include <array>

namespace convoy {

std::span<const Command> commands() {
    static constexpr std::array all{
        Command{"routes", "Animate trajectories as packs on bundled routes", make_routes_study},
        Command{"scatter", "Animate a scatter plot from one time step to the next", make_scatter_study},
        Command{"graph", "Turn a node-link diagram into parallel coordinates", make_graph_study, "--nodes",
                "A table of nodes, to go with a table of edges"},
    };
    return all;
}

} // namespace convoy
