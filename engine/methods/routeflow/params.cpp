#include "methods/routeflow/params.hpp"

#include "scene/object_columns.hpp"

namespace convoy::routeflow {

std::vector<Parameter> parameters(RouteFlowParams& params) {
    std::vector<Parameter> list{
        {"method",
         "Method",
         "Motion",
         choice(params.method, {"routeflow", "grouped", "follow", "straight"}),
         {},
         "",
         bundle_step,
         "RouteFlow, or a plainer animation to compare it with"},
        {"speed",
         "Speed",
         "Motion",
         &params.speed,
         {0.02, 2, true},
         "extents/s",
         scene_step,
         "How fast packs travel"},
        {"moves",
         "Moves",
         "Motion",
         Name{&params.moves, NameKind::hotspots},
         {},
         "",
         move_step,
         "Hotspots to move, each as X0:Y0:X1:Y1 in the data's coordinates; drag a hotspot"},
        {"alpha",
         "α spring",
         "Bundling",
         &params.alpha,
         {0, 100, true},
         "",
         bundle_step,
         "Weight of the spring force; more gives straighter routes"},
        {"beta",
         "β anchor",
         "Bundling",
         &params.beta,
         {0, 100, true},
         "",
         bundle_step,
         "Weight of the anchor force; more keeps routes nearer their tracks"},
        {"eta",
         "η range",
         "Bundling",
         &params.eta,
         {0.0005, 0.05, true},
         "extents",
         bundle_step,
         "Range of attraction on the first level; more bundles tracks that lie farther apart"},
        {"neighbours",
         "k neighbours",
         "Bundling",
         &params.neighbours,
         {1, 32},
         "",
         bundle_step,
         "How many of the most similar paths attract each path"},
        {"levels",
         "Levels",
         "Bundling",
         &params.levels,
         {1, 6},
         "",
         bundle_step,
         "Levels of bundling; each reaches twice as far as the one before"},
    };
    add_object_parameters(list, params, "Objects", seat_step, scene_step);
    list.push_back(bounds_parameter(params.bounds, prepare_step));
    list.push_back(seed_parameter(params.seed, seat_step));
    return list;
}

} // namespace convoy::routeflow
