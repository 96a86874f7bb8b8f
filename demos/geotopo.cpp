// A Geo-Topo map through the public API: convoy_geotopo_demo TRACKS REGIONS [OUTPUT]

#include <convoy/convoy.hpp>

#include <iostream>

int main(int argc, char** argv) {
    if (argc < 3 || argc > 4) {
        std::cerr << "usage: convoy_geotopo_demo TRACKS REGIONS [OUTPUT]\n";
        return 2;
    }
    try {
        convoy::GeoTopoParams params;
        params.view = convoy::GeoTopoView::topo;
        params.morph_from = convoy::MorphFrom::geo;
        const convoy::Scene scene = convoy::geo_topo_map(convoy::read_trajectories(argv[1]),
                                                         convoy::read_floor_plan(argv[2]), params);
        if (argc == 4)
            convoy::write(scene, argv[3]);
        else
            convoy::show(scene);
    } catch (const convoy::Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
