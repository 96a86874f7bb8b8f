#pragma once

#include <stdexcept>

/// Marks what the shared libraries export. All else in them is hidden.
#define CONVOY_API __attribute__((visibility("default")))

// What Convoy throws.
namespace convoy {

/// Bad input or a failed write. The message names the file, the place and the cause.
class CONVOY_API Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A wrong call: a parameter out of range, or options that do not go together.
class CONVOY_API UsageError : public Error {
public:
    using Error::Error;
};

/// The work was stopped, as its caller asked.
class CONVOY_API Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("cancelled") {}
};

} // namespace convoy
