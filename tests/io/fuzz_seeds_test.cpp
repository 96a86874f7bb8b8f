#include "fuzz/targets.hpp"
#include "support.hpp"

using namespace convoy;

TEST_CASE("each fuzz target takes its seeds, whole and cut short anywhere") {
    for (const test::FuzzTarget& target : test::fuzz_targets()) {
        for (const auto& seed :
             std::filesystem::directory_iterator(test::project_file("tests/fuzz/seeds") / target.name)) {
            const std::string bytes = test::read_file(seed);
            INFO(seed.path().string());
            CHECK_NOTHROW([&] {
                for (std::size_t length = 0; length <= bytes.size(); ++length)
                    target.run(bytes.substr(0, length));
            }());
        }
    }
}
