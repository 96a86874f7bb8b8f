// Solves and samples with no GL at all.

#include <convoy/solvers.hpp>

#include <iostream>

int main() {
    try {
        convoy::Trajectories data;
        data.add("ferry", {{0, 0}, {4, 1}, {10, 5}});
        data.add("barge", {{0, 1}, {4, 2}, {10, 3}});
        const convoy::Scene scene = convoy::route_flow(data);
        const auto end = convoy::sample(scene, scene.duration).front();
        std::cout << "the ferry ends at " << end.x << ", " << end.y << '\n';
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
