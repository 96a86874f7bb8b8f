#pragma once

#include "core/parameter.hpp"
#include "data/attribute.hpp"
#include "scene/scene.hpp"

#include <convoy/params.hpp>

// The parameters that every method has for its objects, and the columns and ids that they name.
namespace convoy {

/// The objects that the user follows. They are highlighted, and the others fade.
class Followed {
public:
    Followed() = default;
    /// `list` has commas between its ids. Throws an Error, naming `source`, at one that is not among `ids`.
    Followed(std::span<const std::string> ids, std::string_view list, std::string_view source);

    /// Adds the objects that are `chosen`. All others then fade, even if none is.
    void add(const std::vector<bool>& chosen);

    [[nodiscard]] std::size_t count() const { return count_; }
    [[nodiscard]] bool holds(std::size_t object) const { return count_ > 0 && listed_[object]; }
    [[nodiscard]] bool fades(std::size_t object) const { return selects_ && !listed_[object]; }
    /// Whether an object gets a label. Without a `column` of labels, only followed objects do, and only while
    /// they are few.
    [[nodiscard]] bool labels(std::size_t object, bool column) const {
        return column ? !fades(object) : holds(object) && count_ <= 12;
    }

private:
    std::vector<bool> listed_;
    std::size_t count_ = 0;
    bool selects_ = false;
};

/// The fields that every method's parameter struct has.
struct ObjectFields {
    template <class Params>
    ObjectFields(Params& params)
        : radius(params.radius), color(params.color), size_by(params.size_by), label(params.label),
          follow(params.follow), color_scale(params.color_scale) {}

    double& radius;
    std::string& color;
    std::string& size_by;
    std::string& label;
    std::string& follow;
    ColorScale& color_scale;
};

/// Appends their parameters, for the panel `section`. A change of size makes the method's step `size_step`
/// stale, and any other only `look_step`.
void add_object_parameters(std::vector<Parameter>& list, const ObjectFields& fields, std::string_view section,
                           int size_step, int look_step);

/// What those parameters name in the data. A column that was not asked for is null.
struct ObjectColumns {
    const Attribute* color = nullptr;
    const Attribute* size = nullptr;
    const Attribute* label = nullptr;
    Followed followed;
    ColorScale color_scale = ColorScale::automatic;
};

/// Solvers call this first, so that a mistyped name is refused at once. Throws an Error that names `source`.
ObjectColumns resolve_object_columns(const ObjectFields& fields, std::span<const Attribute> attributes,
                                     std::span<const std::string> ids, std::string_view source);

/// Adds a column with a value for each object to those shown, unless it is null or there already.
void show_column(std::vector<ShownColumn>& shown, const Attribute* column);

} // namespace convoy
