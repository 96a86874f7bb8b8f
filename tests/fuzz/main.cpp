// libFuzzer's entry. CONVOY_FUZZ in the environment names the target.

#include "targets.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <stdexcept>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t count) {
    using namespace convoy::test;
    static const auto target = [] {
        const char* name = std::getenv("CONVOY_FUZZ");
        const auto found = std::ranges::find(fuzz_targets(), name ? name : "", &FuzzTarget::name);
        if (found == fuzz_targets().end())
            throw std::invalid_argument("set CONVOY_FUZZ to the name of a folder of tests/fuzz/seeds");
        return found->run;
    }();
    target({reinterpret_cast<const char*>(bytes), count});
    return 0;
}
