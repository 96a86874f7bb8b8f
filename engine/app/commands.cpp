#include "app/studies/geotopo_study.hpp"
#include "app/studies/graph_study.hpp"
#include "app/studies/routes_study.hpp"
#include "app/studies/scatter_study.hpp"

#include <algorithm>

namespace convoy {

std::span<const Command> commands() {
    static const std::vector<Command> all{routes_command(), scatter_command(), graph_command(),
                                          geotopo_command()};
    return all;
}

const Command* find_command(std::string_view name) {
    const auto found = std::ranges::find(commands(), name, &Command::name);
    return found == commands().end() ? nullptr : &*found;
}

} // namespace convoy
