#include "methods/nlpc/adjacency.hpp"

#include <algorithm>

namespace convoy::nlpc {

Adjacency make_adjacency(std::size_t nodes, std::span<const std::array<Index, 2>> edges) {
    std::vector<std::vector<Index>> lists(nodes);
    for (const auto& [a, b] : edges) {
        if (a != b) {
            lists[a].push_back(b);
            lists[b].push_back(a);
        }
    }
    Adjacency adjacency;
    for (std::vector<Index>& list : lists) {
        std::ranges::sort(list);
        adjacency.add({list.begin(), std::ranges::unique(list).begin()});
    }
    return adjacency;
}

std::vector<Component> split_components(const Adjacency& adjacency) {
    std::vector<Component> components;
    std::vector<Index> local(adjacency.size(), no_index);
    for (Index seed = 0; seed < adjacency.size(); ++seed) {
        if (local[seed] != no_index)
            continue;
        Component component{{seed}, {}};
        local[seed] = 0;
        for (std::size_t next = 0; next < component.nodes.size(); ++next) {
            std::vector<Index> neighbours;
            for (const Index other : adjacency[component.nodes[next]]) {
                if (local[other] == no_index) {
                    local[other] = to_index(component.nodes.size());
                    component.nodes.push_back(other);
                }
                neighbours.push_back(local[other]);
            }
            std::ranges::sort(neighbours);
            component.adjacency.add(neighbours);
        }
        components.push_back(std::move(component));
    }
    std::ranges::stable_sort(components, std::greater(), [](const Component& c) { return c.nodes.size(); });
    return components;
}

} // namespace convoy::nlpc
