#include "methods/nlpc/centrality.hpp"

#include "core/parallel.hpp"

#include <algorithm>
#include <cmath>

namespace convoy::nlpc {
namespace {

/// For each node of a connected graph, summed over some sources.
struct PathSums {
    std::vector<double> dependency;
    std::vector<double> distance;
};

PathSums sum_paths(const Adjacency& graph, std::span<const Index> sources, const Progress& progress) {
    PathSums sums{std::vector<double>(graph.size()), std::vector<double>(graph.size())};
    std::vector<Index> order;
    std::vector<Index> depth;
    std::vector<double> paths(graph.size());
    std::vector<double> onward(graph.size()); // (1 + dependency) / paths
    for (const Index source : sources) {
        progress.throw_if_cancelled();
        order.assign(1, source);
        depth.assign(graph.size(), no_index);
        depth[source] = 0;
        paths[source] = 1;
        for (std::size_t next = 0; next < order.size(); ++next) {
            const Index node = order[next];
            for (const Index other : graph[node]) {
                if (depth[other] == no_index) {
                    depth[other] = depth[node] + 1;
                    paths[other] = 0;
                    order.push_back(other);
                }
                if (depth[other] ==
                    depth[node] + 1) // A large grid has more shortest paths than a double holds.
                    paths[other] = std::min(paths[other] + paths[node], 1e300);
            }
        }
        for (std::size_t k = order.size(); k-- > 1;) {
            const Index node = order[k];
            double share = 0;
            for (const Index other : graph[node])
                share += depth[other] == depth[node] + 1 ? onward[other] : 0;
            onward[node] = 1 / paths[node] + share;
            sums.dependency[node] += std::min(share * paths[node], static_cast<double>(graph.size()));
            sums.distance[node] += depth[node];
        }
    }
    return sums;
}

} // namespace

PathCentrality path_centrality(const Adjacency& adjacency, const Progress& progress, double most_work) {
    const auto others = static_cast<double>(adjacency.size()) - 1;
    const auto most_sources = static_cast<std::size_t>(
        std::max(most_work / std::max(static_cast<double>(adjacency.values().size()) / 2, 1.0), 16.0));
    PathCentrality result{std::vector<double>(adjacency.size()), std::vector<double>(adjacency.size())};
    for (const Component& component : split_components(adjacency)) {
        const std::size_t size = component.nodes.size();
        std::vector<Index> sources(std::min(size, most_sources));
        for (std::size_t i = 0; i < sources.size(); ++i)
            sources[i] = to_index((2 * i + 1) * size / (2 * sources.size()));
        // A fixed number of shares, added up in order, gives the same sums at any thread count.
        const std::size_t shares = std::min<std::size_t>(sources.size() / 64 + 1, 8);
        const std::vector<PathSums> parts = parallel_map(shares, [&](std::size_t share) {
            const std::size_t first = share * sources.size() / shares;
            return sum_paths(component.adjacency,
                             std::span(sources).subspan(first, (share + 1) * sources.size() / shares - first),
                             progress);
        });
        const double scale = static_cast<double>(size) / static_cast<double>(sources.size());
        const auto reached = static_cast<double>(size - 1);
        for (std::size_t node = 0; node < size && size > 1; ++node) {
            double dependency = 0;
            double distance = 0;
            for (const PathSums& part : parts) {
                dependency += part.dependency[node] * scale;
                distance += part.distance[node] * scale;
            }
            result.betweenness[component.nodes[node]] = others > 1 ? dependency / (others * (others - 1)) : 0;
            result.closeness[component.nodes[node]] = reached / distance * reached / others;
        }
    }
    return result;
}

std::vector<double> clustering_coefficients(const Adjacency& adjacency, const Progress& progress) {
    // Each triangle is found once, from its corner of lowest degree. That keeps a hub from being quadratic.
    const auto rank = [&](Index node) { return std::pair(adjacency[node].size(), node); };
    Adjacency upward;
    std::vector<Index> row;
    for (Index node = 0; node < adjacency.size(); ++node) {
        row.clear();
        std::ranges::copy_if(adjacency[node], std::back_inserter(row),
                             [&](Index other) { return rank(other) > rank(node); });
        upward.add(row);
    }

    constexpr std::size_t shares = 8;
    const std::vector<std::vector<std::uint64_t>> counts = parallel_map(shares, [&](std::size_t share) {
        std::vector<std::uint64_t> triangles(adjacency.size());
        std::vector<std::size_t> marked_by(adjacency.size(), SIZE_MAX);
        for (std::size_t node = share; node < adjacency.size(); node += shares) {
            progress.throw_if_cancelled();
            for (const Index second : upward[node])
                marked_by[second] = node;
            for (const Index second : upward[node]) {
                std::uint64_t closed = 0;
                for (const Index third : upward[second]) {
                    const std::uint64_t closes = marked_by[third] == node ? 1 : 0;
                    triangles[third] += closes;
                    closed += closes;
                }
                triangles[second] += closed;
                triangles[node] += closed;
            }
        }
        return triangles;
    });

    std::vector<double> coefficients(adjacency.size());
    for (std::size_t node = 0; node < adjacency.size(); ++node) {
        const std::size_t degree = adjacency[node].size();
        std::uint64_t triangles = 0;
        for (const std::vector<std::uint64_t>& part : counts)
            triangles += part[node];
        coefficients[node] =
            degree > 1 ? 2 * static_cast<double>(triangles) / static_cast<double>(degree * (degree - 1)) : 0;
    }
    return coefficients;
}

std::vector<double> page_ranks(const Adjacency& adjacency, const Ties& outward, const Progress& progress) {
    constexpr double damping = 0.85;
    constexpr int iterations = 120; // The error falls by the damping factor each time.
    const auto count = static_cast<double>(adjacency.size());
    std::vector<double> ranks(adjacency.size(), 1 / count);
    std::vector<double> totals(adjacency.size());
    for (std::size_t node = 0; node < totals.size(); ++node)
        totals[node] = std::accumulate(outward[node].begin(), outward[node].end(), 0.0);
    std::vector<double> received;
    for (int iteration = 0; iteration < iterations; ++iteration) {
        progress.throw_if_cancelled();
        double spread = 1 - damping; // And all the rank of nodes from which nothing leads on.
        received.assign(ranks.size(), 0);
        for (std::size_t node = 0; node < ranks.size(); ++node) {
            spread += totals[node] > 0 ? 0 : damping * ranks[node];
            for (std::size_t k = 0; k < adjacency[node].size() && totals[node] > 0; ++k)
                received[adjacency[node][k]] += damping * ranks[node] * (outward[node][k] / totals[node]);
        }
        for (std::size_t node = 0; node < ranks.size(); ++node)
            ranks[node] = spread / count + received[node];
    }
    return ranks;
}

} // namespace convoy::nlpc
