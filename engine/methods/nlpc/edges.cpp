#include "methods/nlpc/edges.hpp"

namespace convoy::nlpc {

Ties Edges::ties(const Adjacency& adjacency, bool outwards) const {
    if (!weighted_ && !(outwards && directed_))
        return Ties::like(adjacency, 1);
    Ties ties = Ties::like(adjacency, 0);
    const auto add = [&](Index from, Index to, double amount) {
        double& tie = ties[from][neighbour_number(adjacency, from, to)];
        tie = weighted_ ? tie + amount : 1;
    };
    for (std::size_t edge = 0; edge < size(); ++edge) {
        const auto [source, target] = ends(edge);
        if (source == target)
            continue;
        add(source, target, weight(edge));
        if (!outwards || !directed(edge))
            add(target, source, weight(edge));
    }
    return ties;
}

} // namespace convoy::nlpc
