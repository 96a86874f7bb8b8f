#pragma once

#include <convoy/error.hpp>

#include <string>
#include <string_view>

// The engine's messages name a setting between double brackets, with any value after a space: ⟦size-by⟧,
// ⟦time none⟧. Whoever shows a message words those for its reader. in_quotes() doubles a ⟦ in the user's own
// text.
namespace convoy {

/// For the command line and the window: --size-by, --time none.
std::string with_flags(std::string_view message);

/// For the library's callers: `size_by`, `time = none`.
std::string with_field_names(std::string_view message);

/// Calls `work`, and words any Error that it throws for the library's callers.
template <class Work>
auto with_library_errors(const Work& work) {
    try {
        return work();
    } catch (const UsageError& error) {
        throw UsageError(with_field_names(error.what()));
    } catch (const Error& error) {
        throw Error(with_field_names(error.what()));
    }
}

/// A copy of the caller's `sink`, for the engine's messages.
template <class Sink>
Sink library_sink(const Sink& sink) {
    return sink ? Sink([sink](const std::string& message) { sink(with_field_names(message)); }) : sink;
}

} // namespace convoy
