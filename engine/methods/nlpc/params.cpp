#include "methods/nlpc/params.hpp"

#include "scene/object_columns.hpp"

namespace convoy::nlpc {

std::vector<Parameter> parameters(GraphParams& params) {
    std::vector<Parameter> list{
        {"method",
         "Preset",
         "Transition",
         choice(params.method, {"advanced", "basic"}),
         {},
         "",
         scene_step,
         "The study's variant, which sets the options left at preset"},
        {"strategy",
         "Strategy",
         "Transition",
         choice(params.strategy, {"connected", "successive", "emanating"}),
         {},
         "",
         scene_step,
         "Lines grow out of their dots, after them, or from the first axis"},
        {"shape",
         "Shape",
         "Transition",
         choice(params.shape, {"preset", "geometric", "oriented", "bent"}),
         {},
         "",
         scene_step,
         "How a dot turns into a line"},
        {"position",
         "Position",
         "Transition",
         choice(params.position, {"shortest", "vertical"}),
         {},
         "",
         scene_step,
         "The way that a dot takes to its line"},
        {"order",
         "Order",
         "Transition",
         choice(params.order, {"preset", "together", "pos-shape-size", "shape-size-pos", "shape-pos-size",
                               "shape+size-pos", "pos-shape+size"}),
         {},
         "",
         scene_step,
         "The stages; changes joined by + share one"},
        {"stagger",
         "Stagger",
         "Transition",
         choice(params.stagger, {"preset", "none", "attribute", "distance", "cluster"}),
         {},
         "",
         scene_step,
         "Which nodes go first"},
        {"stagger-by",
         "Stagger by",
         "Transition",
         Name{&params.stagger_by, NameKind::numeric_column},
         {},
         "",
         scene_step,
         "Column whose highest values go first, in place of the first axis"},
        {"reverse",
         "Reverse",
         "Transition",
         &params.reverse,
         {},
         "",
         scene_step,
         "Go from parallel coordinates to the node-link diagram"},
        {"alignment",
         "Alignment",
         "Timing",
         &params.alignment,
         {0.1, 5},
         "seconds",
         scene_step,
         "Links fade out and two axes fade in"},
        {"stage-seconds",
         "Stage",
         "Timing",
         &params.stage_seconds,
         {0.2, 10},
         "seconds",
         scene_step,
         "Each stage of a node's transformation"},
        {"node-delay",
         "Node delay",
         "Timing",
         &params.node_delay,
         {0, 0.5},
         "seconds",
         scene_step,
         "From one node's start to the next's"},
        {"cluster-delay",
         "Cluster delay",
         "Timing",
         &params.cluster_delay,
         {0, 3},
         "seconds",
         scene_step,
         "Added between one cluster and the next"},
        {"enrichment",
         "Enrichment",
         "Timing",
         &params.enrichment,
         {0, 5},
         "seconds",
         scene_step,
         "The axes' labels fade in; at 0, while the last nodes arrive"},
        {"accordion",
         "Accordion",
         "Timing",
         &params.accordion,
         {0.2, 10},
         "seconds",
         scene_step,
         "The further axes unfold"},
        {"axes",
         "Axes",
         "Data",
         Name{&params.axes, NameKind::columns},
         {},
         "",
         scene_step,
         "The axes, in order; drag a title to move it"},
        {"flip",
         "Flip",
         "Data",
         Name{&params.flip, NameKind::columns},
         {},
         "",
         scene_step,
         "Axes to turn upside down; click a title to flip it"},
        {"cluster",
         "Cluster by",
         "Data",
         Name{&params.cluster},
         {},
         "",
         scene_step,
         "Column that holds clusters; community detects them"},
    };
    add_object_parameters(list, params, "Data", scene_step, scene_step);
    list.push_back(bounds_parameter(params.bounds, scene_step));
    list.push_back(seed_parameter(params.seed, layout_step));
    return list;
}

GraphParams resolve_preset(GraphParams params) {
    const bool advanced = params.method == GraphMethod::advanced;
    if (params.shape == GraphShape::preset)
        params.shape = advanced ? GraphShape::oriented : GraphShape::geometric;
    if (params.stagger == GraphStagger::preset)
        params.stagger = !params.stagger_by.empty() ? GraphStagger::attribute
                         : advanced                 ? GraphStagger::cluster
                                                    : GraphStagger::none;
    // Figure 2 gives its first two strategies an order of their own.
    if (params.order == GraphOrder::preset && params.strategy == GraphStrategy::successive)
        params.order = GraphOrder::position_shape_and_size;
    if (params.order == GraphOrder::preset)
        params.order = advanced && params.strategy == GraphStrategy::connected
                           ? GraphOrder::shape_position_size
                           : GraphOrder::together;
    return params;
}

} // namespace convoy::nlpc
