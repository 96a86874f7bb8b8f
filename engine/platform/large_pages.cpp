#include "platform/large_pages.hpp"

#include <sys/mman.h>

#include <memory>

namespace convoy {

void prefer_large_pages(void* start, std::size_t bytes) {
    constexpr std::size_t page = std::size_t{2} << 20U;
    if (std::align(page, page, start, bytes) != nullptr)
        madvise(start, bytes / page * page, MADV_HUGEPAGE); // Only advice, so a refusal does no harm.
}

} // namespace convoy
