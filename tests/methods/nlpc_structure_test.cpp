#include "support.hpp"

#include "core/polygon.hpp"
#include "core/random.hpp"
#include "methods/nlpc/centrality.hpp"
#include "methods/nlpc/columns.hpp"
#include "methods/nlpc/communities.hpp"
#include "methods/nlpc/layout.hpp"
#include "methods/nlpc/quadtree.hpp"

using namespace convoy;
using namespace convoy::nlpc;
using doctest::Approx;
using EdgeList = std::vector<std::array<Index, 2>>;

namespace {

void check_column(std::size_t nodes, const EdgeList& edges, const std::string& name,
                  const std::vector<double>& expected) {
    const Graph graph{"", std::vector<std::string>(nodes), edges, {}, {}};
    const Adjacency adjacency = make_adjacency(nodes, edges);
    Columns columns(graph, Edges(graph, true, true), adjacency);
    for (std::size_t node = 0; node < nodes; ++node)
        CHECK_MESSAGE(columns.get(name, Progress()).numbers[node] == Approx(expected[node]).epsilon(1e-7),
                      name, " of ", node);
}

EdgeList grid(Index side) {
    EdgeList edges;
    for (Index node = 0; node < side * side; ++node) {
        if (node % side > 0)
            edges.push_back({node - 1, node});
        if (node >= side)
            edges.push_back({node - side, node});
    }
    return edges;
}

} // namespace

TEST_CASE("derived attributes of a triangle with a tail, a loop, a repeated edge and a lone node") {
    const EdgeList edges{{0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 3}, {1, 0}};
    check_column(5, edges, "degree", {3, 3, 3, 3, 0});
    // Of the 6 pairs of other nodes, 0-3 and 1-3 go through node 2.
    check_column(5, edges, "betweenness", {0, 0, 2.0 / 6, 0, 0});
    // Three nodes in reach at total distances of 4, 4, 3 and 5; times 3 of 4.
    check_column(5, edges, "closeness", {9.0 / 16, 9.0 / 16, 0.75, 0.45, 0});
    check_column(5, edges, "clustering", {1, 1, 1.0 / 3, 0, 0});
}

TEST_CASE("derived attributes of a square and of a star") {
    // Each corner carries half the paths of one of the 3 pairs of others.
    check_column(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}, "betweenness", std::vector(4, 1.0 / 6));
    // hub = 0.15 / 4 + 0.85 (1 - hub), as the leaves give it all that they have.
    const double hub = (0.15 / 4 + 0.85) / 1.85;
    check_column(4, {{0, 1}, {0, 2}, {0, 3}}, "pagerank", {hub, (1 - hub) / 3, (1 - hub) / 3, (1 - hub) / 3});
    // lone = (0.15 + 0.85 lone) / 3.
    const double lone = 0.15 / 2.15;
    check_column(3, {{0, 1}}, "pagerank", {(1 - lone) / 2, (1 - lone) / 2, lone});
}

TEST_CASE("closeness estimated from a quarter of the sources is near the exact one") {
    const Adjacency adjacency = make_adjacency(400, grid(20));
    const PathCentrality exact = path_centrality(adjacency, Progress());
    const PathCentrality estimate = path_centrality(adjacency, Progress(), 760 * 100);
    CHECK(exact.closeness[0] == Approx(399.0 / (2 * 20 * 190))); // From a corner: twice 20 × (0 + ... + 19).
    CHECK(estimate.closeness != exact.closeness);
    for (std::size_t node = 0; node < 400; ++node)
        CHECK(estimate.closeness[node] / exact.closeness[node] == Approx(1).epsilon(0.04));
}

TEST_CASE("a ring of cliques has one community for each") {
    EdgeList edges;
    for (Index node = 0; node < 30; ++node) {
        for (Index other = node / 5 * 5; other < node; ++other)
            edges.push_back({node, other});
        if (node % 5 == 4)
            edges.push_back({node, (node + 1) % 30});
    }
    const Adjacency adjacency = make_adjacency(30, edges);
    const std::vector<Index> communities =
        detect_communities(adjacency, Ties::like(adjacency, 1), Progress());
    for (std::size_t node = 0; node < 30; ++node)
        for (std::size_t other = 0; other < node; ++other)
            CHECK((communities[node] == communities[other]) == (node / 5 == other / 5));
}

TEST_CASE("the quadtree's repulsion is near the sum over all charges") {
    Random random(1);
    std::vector<Charge> charges(500);
    for (Charge& charge : charges)
        charge = {{random.uniform(0, 20), random.uniform(0, 20)}, static_cast<float>(random.uniform(1, 3))};
    const Quadtree tree(charges);
    float error = 0;
    float total = 0;
    for (const Charge& own : charges) {
        Vec2 exact(0);
        for (const Charge& other : charges)
            exact += &own == &other
                         ? Vec2(0)
                         : (own.place - other.place) * other.strength / length2(own.place - other.place);
        error += glm::distance(tree.repulsion(own.place), exact);
        total += glm::length(exact);
    }
    CHECK(error < total / 50);
}

TEST_CASE("a grid is laid out with no crossing, and other components lie clear of it") {
    EdgeList edges = grid(12);
    edges.insert(edges.end(), {{144, 145}, {145, 146}, {146, 144}, {147, 148}});
    const Adjacency adjacency = make_adjacency(160, edges);
    const std::vector<DVec2> places = lay_out(adjacency, Ties::like(adjacency, 1), 1, Progress());
    int crossings = 0;
    for (const auto& [a, b] : edges)
        for (const auto& [c, d] : edges)
            crossings +=
                a != c && a != d && b != c && b != d && crossing(places[a], places[b], places[c], places[d])
                    ? 1
                    : 0;
    CHECK(crossings == 0);
    DBox main;
    for (std::size_t node = 0; node < places.size(); ++node) {
        if (node < 144)
            main.add(places[node]);
        else
            CHECK_FALSE(main.overlaps({places[node], places[node]}));
        for (std::size_t other = 0; other < node; ++other)
            REQUIRE(glm::distance(places[node], places[other]) > 0.012);
    }
}
