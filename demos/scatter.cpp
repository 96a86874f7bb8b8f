// The rhombus model through the public API: convoy_scatter_demo TABLE X_COLUMN Y_COLUMN [OUTPUT]

#include <convoy/convoy.hpp>

#include <iostream>

int main(int argc, char** argv) {
    if (argc < 4 || argc > 5) {
        std::cerr << "usage: convoy_scatter_demo TABLE X_COLUMN Y_COLUMN [OUTPUT]\n";
        return 2;
    }
    try {
        convoy::ReadOptions columns;
        columns.x = argv[2];
        columns.y = argv[3];
        convoy::RhombusParams params;
        params.avoid = true;
        const convoy::Scene scene =
            convoy::rhombus_model(convoy::read_point_frames(argv[1], columns), params);
        if (argc == 5)
            convoy::write(scene, argv[4]);
        else
            convoy::show(scene);
    } catch (const convoy::Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
