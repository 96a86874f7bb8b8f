#pragma once

#include <stdexcept>

namespace convoy {

/// Bad input or a failed write. The message names the file, the place and the cause.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A wrong call: a parameter out of range, or options that do not go together.
class UsageError : public Error {
public:
    using Error::Error;
};

/// Thrown out of long work once its Progress is cancelled.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("cancelled") {}
};

} // namespace convoy
