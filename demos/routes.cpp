// RouteFlow through the public API: convoy_routes_demo TRACKS [OUTPUT]

#include <convoy/convoy.hpp>

#include <iostream>

int main(int argc, char** argv) {
    if (argc < 2 || argc > 3) {
        std::cerr << "usage: convoy_routes_demo TRACKS [OUTPUT]\n";
        return 2;
    }
    try {
        convoy::RouteFlowParams params;
        params.speed = 0.3;
        convoy::Look look;
        look.theme = convoy::Theme::light;
        const convoy::Scene scene = convoy::route_flow(convoy::read_trajectories(argv[1]), params, look);
        convoy::ExportOptions film;
        film.title = "Packs on bundled routes";
        film.hold = 1;
        if (argc == 3)
            convoy::write(scene, argv[2], film);
        else
            convoy::show(scene);
    } catch (const convoy::Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
