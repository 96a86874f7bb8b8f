#pragma once

#include "methods/nlpc/params.hpp"

// Section 3.3: how one dot becomes a line between two axes. Options must not be left at `preset`.
namespace convoy::nlpc {

/// How far each of the three changes has got, from 0 to 1.
struct Changes {
    float shape;
    float size;
    float position;
};

/// The stage, from 0, in which each change takes place.
struct StageNumbers {
    int shape;
    int size;
    int position;
};

StageNumbers stages_of(GraphOrder order);
int stage_count(GraphOrder order);

/// `share` of the way through a node's transformation. Each stage is slow in, slow out.
Changes changes_at(GraphOrder order, float share);

/// A node's dot in the diagram, and the ends of its line in the plot.
struct Mapping {
    Vec2 dot;
    Vec2 left;
    Vec2 right;
    float stub; ///< How far the small line, which the change of shape makes, reaches from the dot.
};

/// Where on its line a dot ends up.
Vec2 landing(const Mapping& mapping, const GraphParams& params);

/// A node at one moment: a dot, and a line of two arms.
struct Pose {
    Vec2 dot;
    Vec2 left;
    Vec2 joint;
    Vec2 right;
};

Pose pose_at(const Mapping& mapping, const GraphParams& params, Changes changes);

/// The dot's radius, and the half-width of the thick line of GraphShape::geometric, over the radius at first.
Vec2 thickness_at(const GraphParams& params, Changes changes);

} // namespace convoy::nlpc
