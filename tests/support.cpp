#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include "support.hpp"

#include "cli/run.hpp"
#include "platform/child_process.hpp"

#include <stb_image.h>

#include <algorithm>
#include <fstream>
#include <random>
#include <sstream>

#ifdef __SANITIZE_ADDRESS__
// Keeps libraries loaded. What Mesa holds in its own globals, as it does on AMD's processors, would otherwise
// count as leaked once it is unloaded.
extern "C" __attribute__((visibility("default"))) int dlclose(void* /*library*/) noexcept {
    return 0;
}
#endif

namespace convoy::test {

std::filesystem::path project_file(const std::string& relative) {
    return std::filesystem::path(CONVOY_SOURCE_DIR) / relative;
}

std::string read_file(const std::filesystem::path& file) {
    std::ostringstream text;
    text << std::ifstream(file, std::ios::binary).rdbuf();
    return text.str();
}

Scratch::Scratch()
    : folder_(std::filesystem::temp_directory_path() /
              ("convoy-test-" + std::to_string(std::random_device()()))) {
    std::filesystem::create_directory(folder_);
}

Scratch::~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, const std::string& text) const {
    std::ofstream(folder_ / name, std::ios::binary) << text;
    return *this / name;
}

std::vector<std::string> Scratch::names() const {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(folder_))
        names.push_back(entry.path().filename().string());
    std::ranges::sort(names);
    return names;
}

Picture::Picture(const std::string& file) {
    const std::unique_ptr<stbi_uc, void (*)(void*)> loaded(
        stbi_load(file.c_str(), &width, &height, nullptr, 4), stbi_image_free);
    REQUIRE_MESSAGE(loaded.get() != nullptr, file);
    pixels.assign(loaded.get(), loaded.get() + width * height * 4);
}

std::array<int, 4> Picture::at(int x, int y) const {
    const std::uint8_t* pixel = &pixels.at(static_cast<std::size_t>(y * width + x) * 4);
    return {pixel[0], pixel[1], pixel[2], pixel[3]};
}

Trajectories tracks(const std::vector<std::vector<DVec2>>& fixes) {
    Trajectories data;
    for (const std::vector<DVec2>& track : fixes)
        data.add(std::to_string(data.size()), track);
    return data;
}

Fixes fixes_of(const Trajectories& data, std::size_t object) {
    return {data.fixes[object].begin(), data.fixes[object].end()};
}

SceneData data_of(const Scene& scene) {
    return *data_behind(scene);
}

std::string gzipped(const std::string& bytes) {
    const Scratch scratch;
    output_of({"gzip", scratch.write("file", bytes)});
    return read_file(scratch / "file.gz");
}

std::string output_of(const std::vector<std::string>& arguments) {
    ChildProcess child(arguments);
    const bool succeeded = child.finish();
    REQUIRE_MESSAGE(succeeded, child.messages());
    return child.messages();
}

std::string shell(const Scratch& folder, const std::string& script) {
    return output_of(
        {"sh", "-c", R"(cd "$0" || exit; PATH="$1:$PATH"; )" + script, folder / "", CONVOY_PROGRAMS});
}

RunResult run_convoy(const std::vector<std::string>& arguments) {
    std::ostringstream out;
    std::ostringstream err;
    Progress progress;
    const int status = run(arguments, {out, err}, progress);
    return {status, out.str(), err.str()};
}

} // namespace convoy::test
