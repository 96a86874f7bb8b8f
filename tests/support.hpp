#pragma once

#include "core/setting_names.hpp"
#include "data/trajectories.hpp"
#include "scene/scene_handle.hpp"

#include <doctest/doctest.h>

#include <array>
#include <filesystem>
#include <string>
#include <vector>

namespace convoy::test {

using Names = std::vector<std::string>;
using Fixes = std::vector<DVec2>;

/// A file of the checkout.
std::filesystem::path project_file(const std::string& relative);

std::string read_file(const std::filesystem::path& file);

/// An empty folder that is removed afterwards.
class Scratch {
public:
    Scratch();
    ~Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

    [[nodiscard]] std::string operator/(const std::string& name) const { return (folder_ / name).string(); }
    /// Returns the file's path.
    [[nodiscard]] std::string write(const std::string& name, const std::string& text) const;
    /// In order, hidden ones too.
    [[nodiscard]] std::vector<std::string> names() const;

private:
    std::filesystem::path folder_;
};

/// A PNG file.
struct Picture {
    explicit Picture(const std::string& file);

    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> pixels;

    /// RGBA, counted from the top left.
    [[nodiscard]] std::array<int, 4> at(int x, int y) const;
};

/// Tracks with the ids 0, 1, ...
Trajectories tracks(const std::vector<std::vector<DVec2>>& fixes);

Fixes fixes_of(const Trajectories& data, std::size_t object);

/// A copy of what lies behind the public handle.
SceneData data_of(const Scene& scene);

/// Packed by the gzip program.
std::string gzipped(const std::string& bytes);

/// What `work` throws, as the command line words it, or "(nothing thrown)".
template <class Work>
std::string message_of(const Work& work) {
    try {
        work();
    } catch (const std::exception& error) {
        return with_flags(error.what());
    }
    return "(nothing thrown)";
}

/// Runs a program, requires that it succeeds, and returns what it printed.
std::string output_of(const std::vector<std::string>& arguments);

/// Runs a script of sh in a folder, with the real `convoy` program as that command, and returns what it
/// printed.
std::string shell(const Scratch& folder, const std::string& script);

struct RunResult {
    int status;
    std::string out;
    std::string err;
};

/// Runs `convoy` with these arguments, in this process.
RunResult run_convoy(const std::vector<std::string>& arguments);

} // namespace convoy::test

#define CHECK_HOLDS(text, part)                                                                              \
    do {                                                                                                     \
        const std::string& whole_text = text;                                                                \
        CHECK_MESSAGE(whole_text.find(part) != std::string::npos, whole_text, " lacks ", std::string(part)); \
    } while (false)

#define CHECK_FAILS(expression, part)                                                                        \
    CHECK_HOLDS(convoy::test::message_of([&] { static_cast<void>(expression); }), part)
