#pragma once

#include <span>
#include <string>
#include <string_view>

namespace convoy::test {

/// Gives any bytes to some of Convoy's parsers. It returns if they take them or refuse them with an Error;
/// whatever else it throws is a fault.
struct FuzzTarget {
    std::string_view name; ///< Its seeds are in seeds/NAME/.
    void (*run)(const std::string& bytes);
};

std::span<const FuzzTarget> fuzz_targets();

} // namespace convoy::test
