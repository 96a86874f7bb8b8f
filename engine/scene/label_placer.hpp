#pragma once

#include <convoy/core/vec.hpp>

#include <string_view>
#include <vector>

namespace convoy {

/// Keeps labels off each other in a 16:9 picture of a frame: first come, first served.
class LabelPlacer {
public:
    explicit LabelPlacer(const Box& frame);

    /// Takes the room for a label of `height` pixels centred on `place`, if that is free.
    bool claim(Vec2 place, std::string_view text, float height);

private:
    float pixel_;
    std::vector<Box> taken_;
};

/// How long, in the scene, one pixel of a 16:9 picture of `frame` is.
float pixel_length(const Box& frame);

} // namespace convoy
