#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace convoy {

/// An enumeration field, seen as an index into its names.
struct Choice {
    std::vector<std::string_view> names;
    std::function<std::size_t()> get;
    std::function<void(std::size_t)> set;
};

template <class Enum>
Choice choice(Enum& field, std::vector<std::string_view> names) {
    return {std::move(names), [&field] { return static_cast<std::size_t>(field); },
            [&field](std::size_t index) { field = static_cast<Enum>(index); }};
}

enum class NameKind : std::uint8_t { column, numeric_column, time_step, ids, columns, regions };

/// A field that names something in the data, or is empty. The plural kinds have commas between the names.
struct Name {
    std::string* text;
    NameKind kind = NameKind::column;

    [[nodiscard]] bool plural() const { return kind >= NameKind::ids; }
};

struct Range {
    double min = 0;
    double max = 0;
    bool logarithmic = false; ///< How a slider spreads it.
    bool automatic = false;   ///< Zero is allowed too, and lets the method choose.
};

/// One field of a method's parameter struct. Its flag, its widget and its row in the docs come from here;
/// its default is the field's initialiser.
struct Parameter {
    std::string_view name;    ///< The flag, without dashes.
    std::string_view label;   ///< In panels; with the paper's symbol, if it has one.
    std::string_view section; ///< The panel that holds it.
    std::variant<double*, int*, bool*, Choice, Name> field;
    Range range;
    std::string_view unit;
    int step = 0; ///< The first step of the method that a change makes stale.
    std::string_view help;

    /// The value as a flag would give it.
    [[nodiscard]] std::string text() const;
    /// The values allowed, for people.
    [[nodiscard]] std::string allowed() const;
    /// Sets the value from a flag's text. Throws UsageError if it is not allowed.
    void parse(std::string_view value) const;
};

/// Throws UsageError if any is out of range.
void check(std::span<const Parameter> parameters);

/// The lowest `step` among parameters whose values differ in two lists of the same kind, or `unchanged`.
int first_stale_step(std::span<const Parameter> before, std::span<const Parameter> after, int unchanged);

} // namespace convoy
