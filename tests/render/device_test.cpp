#include "support.hpp"

#include "render/headless_context.hpp"

using namespace convoy;

TEST_CASE("the first GPU draws, unless software or another is asked for") {
    std::array<std::optional<std::string>, 4> names{std::nullopt, "Intel Arc", "NVIDIA RTX 4090", "llvmpipe"};
    const std::array<GraphicsDevice, 4> devices{
        {{&names[0], false}, {&names[1], false}, {&names[2], false}, {&names[3], true}}};
    const auto chosen = [&](const std::string& gpu, bool software_only) {
        std::optional<std::string> opened;
        open_chosen_device(devices, gpu, software_only, [&](const GraphicsDevice& device) {
            return opened = *static_cast<std::optional<std::string>*>(device.display);
        });
        return opened.value_or("");
    };
    CHECK(chosen("", false) == "Intel Arc");
    CHECK(chosen("", true) == "llvmpipe");
    for (const char* gpu : {"1", "nvidia", "4090"})
        CHECK(chosen(gpu, true) == "NVIDIA RTX 4090");
    CHECK_FAILS(chosen("3", false), "choose from 0: Intel Arc; 1: NVIDIA RTX 4090; 2: llvmpipe");

    const test::Scratch scratch;
    CHECK(test::run_convoy({"graph", "--gpu", "0", "--size", "64x36", "-o", scratch / "a.png"}).status == 0);
    CHECK_HOLDS(test::run_convoy({"graph", "--gpu", "abacus", "-o", scratch / "a.png"}).err,
                "no renderer \"abacus\" for --gpu");
}
