#pragma once

#include "core/text.hpp"

#include <convoy/error.hpp>

#include <string>

namespace convoy {

/// An Error from one of nlohmann-json's exceptions, without the tag that starts its message.
inline Error json_error(const std::string& source, const std::exception& cause) {
    const std::string_view message = cause.what();
    return Error{source + ": " + shortened(message.substr(message.find("] ") + 2), 240)};
}

} // namespace convoy
