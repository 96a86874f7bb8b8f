#include <convoy/app/geotopo_study.hpp>
#include <convoy/app/graph_study.hpp>
#include <convoy/app/routes_study.hpp>
#include <convoy/app/scatter_study.hpp>

#include <array>

namespace convoy {

std::span<const Command> commands() {
    static constexpr std::array all{
        Command{"routes", "Animate trajectories as packs on bundled routes", make_routes_study, "storms"},
        Command{"scatter", "Animate a scatter plot from one time step to the next", make_scatter_study,
                "gapminder"},
        Command{"graph", "Turn a node-link diagram into parallel coordinates", make_graph_study, "miserables",
                "--nodes", "A table of nodes, to go with a table of edges"},
        Command{"geotopo", "Show who went where, and in what order, on a floor plan or a map",
                make_geotopo_study, "office,storms", "--regions",
                "GeoJSON with the rooms or regions [countries, for tracks in degrees]"},
    };
    return all;
}

} // namespace convoy
