// Node-link to parallel coordinates through the public API: convoy_graph_demo GRAPH [OUTPUT]

#include <convoy/convoy.hpp>

#include <iostream>

int main(int argc, char** argv) {
    if (argc < 2 || argc > 3) {
        std::cerr << "usage: convoy_graph_demo GRAPH [OUTPUT]\n";
        return 2;
    }
    try {
        convoy::GraphParams params;
        params.shape = convoy::GraphShape::bent;
        params.size_by = "degree";
        const convoy::Scene scene = convoy::graph_transition(convoy::read_graph(argv[1]), params);
        if (argc == 3)
            convoy::write(scene, argv[2]);
        else
            convoy::show(scene);
    } catch (const convoy::Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
