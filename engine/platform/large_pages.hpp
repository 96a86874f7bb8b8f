#pragma once

#include <cstddef>

namespace convoy {

/// Asks the system to back this memory with large pages, if it is large. Touching a file's worth of small
/// ones for the first time can take a third of the time of reading it.
void prefer_large_pages(void* start, std::size_t bytes);

/// reserve(), for a vector or a string that grows with a file.
template <class Container>
void reserve_large(Container& container, std::size_t count) {
    container.reserve(count);
    prefer_large_pages(container.data(), count * sizeof(typename Container::value_type));
}

} // namespace convoy
