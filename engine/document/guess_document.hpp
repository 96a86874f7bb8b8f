#pragma once

#include "document/document.hpp"

namespace convoy {

/// The document that `files` most likely make, not yet loaded; or the project that one of them is. Throws
/// Error.
///
/// They go to the command that has the most use for them. Between equals, that of `current` wins, and then
/// the first. `current` may be null.
std::unique_ptr<Document> guess_document(const std::vector<std::filesystem::path>& files, Commands commands,
                                         const Document* current);

} // namespace convoy
