#pragma once

#include "core/parameter.hpp"
#include "data/attribute.hpp"
#include "scene/legend.hpp"

#include <vector>

// From a column of the data to what the eye sees, and the legend that leads back.
namespace convoy {

struct ColorEncoding {
    std::vector<Color> colors; ///< For each object.
    LegendBlock legend;
};

/// Numbers take a ramp. The commonest texts take a colour each, and the others share one.
ColorEncoding encode_color(const Attribute& attribute, const Colors& colors);

struct SizeRule {
    double radius = 0;       ///< Of a normal object; 0 chooses one from `objects`.
    std::size_t objects = 0; ///< How many are on screen.
    std::string column;      ///< The attribute that sets each one's area, if any.
    double largest = 3;      ///< In normal radii.
    std::string source;      ///< For messages.
};

/// How large things are, in the scene.
struct Sizes {
    double normal = 0;
    std::vector<float> radii;
    std::optional<LegendBlock> legend;
};

/// `count` radii. Area is in proportion to the attribute, down to a size that can still be seen; one with
/// negative numbers counts from its lowest.
Sizes size_objects(std::span<const Attribute> attributes, std::size_t count, const SizeRule& rule);

/// The objects that the user follows. They are highlighted, and the others fade.
class Followed {
public:
    Followed() = default;
    /// `list` has commas between its ids. Throws an Error, naming `source`, at one that is not among `ids`.
    Followed(std::span<const std::string> ids, std::string_view list, std::string_view source);

    [[nodiscard]] std::size_t count() const { return count_; }
    [[nodiscard]] bool holds(std::size_t object) const { return count_ > 0 && listed_[object]; }
    [[nodiscard]] bool fades(std::size_t object) const { return count_ > 0 && !listed_[object]; }
    /// `column` tells whether the user has chosen one for labels. Otherwise, more than a few would only
    /// clutter the picture.
    [[nodiscard]] bool labels(std::size_t object, bool column) const {
        return column ? !fades(object) : holds(object) && count_ <= 12;
    }

private:
    std::vector<bool> listed_;
    std::size_t count_ = 0;
};

/// The fields that every method's parameter struct has.
struct ObjectFields {
    template <class Params>
    ObjectFields(Params& params)
        : radius(params.radius), color(params.color), size_by(params.size_by), label(params.label),
          follow(params.follow) {}

    double& radius;
    std::string& color;
    std::string& size_by;
    std::string& label;
    std::string& follow;
};

/// Appends their parameters, for the panel `section`. A change of size makes the method's step `size_step`
/// stale, and any other only `look_step`.
void add_object_parameters(std::vector<Parameter>& list, const ObjectFields& fields, std::string_view section,
                           int size_step, int look_step);

} // namespace convoy
