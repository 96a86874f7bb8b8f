#pragma once

#include "methods/rhombus/plan.hpp"

namespace convoy::rhombus {

/// How each observation looks.
struct Looks {
    std::vector<Color> colors;
    std::vector<float> radii;
};

/// Of a dot whose gaps are bridged, against that of one with none.
constexpr float bridged_opacity = 0.56F;

/// For each object, the style of its dot: it changes from each time step's look to the next, and fades where
/// the object is absent. In ScatterMethod::bundled, one member of a bundle grows to the area of them all, and
/// the others vanish into it.
std::vector<Index> add_dot_styles(SceneData& scene, const Plan& plan, const Looks& looks,
                                  const RhombusParams& params);

} // namespace convoy::rhombus
