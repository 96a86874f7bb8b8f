#include "support.hpp"

#include "export/output_name.hpp"
#include "export/outputs.hpp"
#include "export/video.hpp"
#include "export/yuv.hpp"
#include "scene/builder.hpp"

#include "scene/scene_handle.hpp"
#include <convoy/convoy.hpp>

#include <cstdlib>

using namespace convoy;
using test::Names;

namespace {

/// A red disc that crosses the top of a blue frame in one second.
SceneData crossing_disc() {
    SceneData scene;
    scene.frame = {{0, 0}, {160, 90}};
    scene.colors.background = rgb(0x2040C0);
    const Index track =
        scene.splines.add(std::vector<Key>{{0, 0, {20, 70}, {}, {60, 70}}, {1, 0, {140, 70}, {100, 70}, {}}});
    scene.layers.emplace_back().circles.push_back(
        {add_point(scene, {Vec2(0), track}), add_style(scene, rgb(0xE03020), 12)});
    return scene;
}

ExportOptions small_film() {
    ExportOptions options;
    options.width = 160;
    options.height = 90;
    return options;
}

/// Whether the pixel, counted from the top left, is within `tolerance` of a colour in each channel.
bool has_color(const std::string& png, int x, int y, std::array<int, 3> color, int tolerance) {
    const std::array<int, 4> pixel = test::Picture(png).at(x, y);
    return std::equal(color.begin(), color.end(), pixel.begin(),
                      [&](int a, int b) { return std::abs(a - b) <= tolerance; });
}

/// Makes `folder` the only place in which programs are looked for.
class OnlyPath {
public:
    explicit OnlyPath(const std::string& folder) { setenv("PATH", folder.c_str(), 1); }
    ~OnlyPath() { setenv("PATH", before_.c_str(), 1); }
    OnlyPath(const OnlyPath&) = delete;
    OnlyPath& operator=(const OnlyPath&) = delete;

private:
    std::string before_ = std::getenv("PATH");
};

} // namespace

TEST_CASE("a still shows its moment, the right way up") {
    const test::Scratch scratch;
    ExportOptions options = small_film();
    options.at = 0.25;
    write(make_handle(crossing_disc()), scratch / "still.png", options);
    CHECK(has_color(scratch / "still.png", 50, 20, {0xE0, 0x30, 0x20}, 0));
    CHECK(has_color(scratch / "still.png", 50, 70, {0x20, 0x40, 0xC0}, 0));
    options.at = 2;
    CHECK_FAILS(write(make_handle(crossing_disc()), scratch / "still.png", options), "lasts 1.00 s");
}

TEST_CASE("each kind of video has the size, rate, frames and colours asked for, whatever its name") {
    for (const auto& [ending, expected] : {std::pair{".mp4", "h264,162,92,yuv420p,bt709,60/1,90\n"},
                                           {".webm", "vp9,162,92,yuv420p,bt709,60/1,90\n"},
                                           {".gif", "gif,161,91,bgra,unknown,50/1,76\n"}}) {
        const test::Scratch scratch;
        const std::string name = std::string("-a b:c 100%d $(x)") + ending;
        CAPTURE(name);
        ExportOptions options = small_film();
        ++options.width;
        ++options.height;
        options.hold = 0.25;
        write(make_handle(crossing_disc()), scratch / name, options);
        CHECK(scratch.names() == Names{name});
        CHECK(
            test::output_of({"ffprobe", "-v", "error", "-count_frames", "-show_entries",
                             "stream=codec_name,width,height,pix_fmt,color_space,r_frame_rate,nb_read_frames",
                             "-of", "csv=p=0", "file:" + scratch / name}) == expected);
        test::output_of(
            {"ffmpeg", "-v", "error", "-i", "file:" + scratch / name, "-update", "1", scratch / "last.png"});
        const int tolerance = name.ends_with(".gif") ? 0 : 6; // A fitted palette has the very colours.
        CHECK(has_color(scratch / "last.png", 140, 20, {0xE0, 0x30, 0x20}, tolerance));
        CHECK(has_color(scratch / "last.png", 20, 20, {0x20, 0x40, 0xC0}, tolerance));
        const std::string bytes = test::read_file(scratch / name);
        CHECK((!name.ends_with(".mp4") || bytes.find("moov") < bytes.find("mdat"))); // Fast start.
    }
    CHECK(std::vector{gif_rate(30), gif_rate(24), gif_rate(12), gif_rate(1)} == std::vector{25, 25, 10, 1});
}

TEST_CASE("pieces of a video join into one with all its frames, in order") {
    const test::Scratch scratch;
    ExportOptions options = small_film();
    for (const std::size_t piece : {0U, 1U, 2U}) {
        options.frames = FrameRange{25 * piece, 25 * (piece + 1)};
        write(make_handle(crossing_disc()), scratch / ("part" + std::to_string(piece) + ".mp4"), options);
    }
    CHECK(test::shell(
              scratch,
              R"(printf "file '%s'\n" part*.mp4 >list && ffmpeg -v error -f concat -i list -c copy film.mp4 &&
        ffmpeg -v error -i film.mp4 -start_number 0 f%02d.png &&
        ffprobe -v error -count_frames -show_entries stream=r_frame_rate,nb_read_frames -of csv=p=0 film.mp4)") ==
          "60/1,60\n");
    for (const int frame : {24, 25, 50, 59})
        CHECK(has_color(scratch / ("f" + std::to_string(frame) + ".png"), 20 + 120 * frame / 59, 20,
                        {0xE0, 0x30, 0x20}, 6));
}

TEST_CASE("transparent frames have no background, and their colours are not premultiplied") {
    const test::Scratch scratch;
    SceneData scene = crossing_disc();
    scene.styles[0][0].color.a = 0.5F;
    ExportOptions options = small_film();
    options.fps = 2;
    options.transparent = true;
    write(make_handle(scene), scratch / "f%d.png", options);
    const test::Picture picture(scratch / "f0.png");
    CHECK(picture.at(80, 70)[3] == 0);
    CHECK(std::abs(picture.at(20, 20)[3] - 128) <= 1);
    CHECK(has_color(scratch / "f0.png", 20, 20, {0xE0, 0x30, 0x20}, 2));
}

TEST_CASE("colours convert as BT.709 has them, and odd sides repeat their last pixels") {
    // One column: white on top of green, on top of red.
    std::vector<std::uint8_t> planes;
    to_yuv420(std::vector<std::uint8_t>{255, 0, 0, 255, 0, 255, 0, 255, 255, 255, 255, 255}, {1, 3}, planes);
    // Y is 16 + 219 × (1, 0.7152, 0.2126). White with green has Cb 85 and Cr 77; red has 102 and 240.
    const std::vector<int> expected{235, 235, 173, 173, 63, 63, 63, 63, 85, 102, 77, 240};
    CHECK(std::ranges::equal(planes, expected, [](int a, int b) { return std::abs(a - b) <= 1; }));
}

TEST_CASE("a range of frames gives the very frames of the whole run") {
    const test::Scratch whole;
    const test::Scratch part;
    ExportOptions options = small_film();
    options.fps = 6;
    write(make_handle(crossing_disc()), whole / "f%03d.png", options);
    options.frames = FrameRange{2, 4};
    write(make_handle(crossing_disc()), part / "f%03d.png", options);
    CHECK(whole.names().size() == 6);
    CHECK(part.names() == Names{"f002.png", "f003.png"});
    CHECK(test::read_file(part / "f003.png") == test::read_file(whole / "f003.png"));
    CHECK(test::read_file(part / "f003.png") != test::read_file(whole / "f002.png"));
}

TEST_CASE("only %d and %0Nd in a file's own name are frame numbers") {
    CHECK(frame_name("50%d/a%s 9%-%04d.png", 7) == "50%d/a%s 9%-0007.png");
    CHECK(output_kind("runs%d/100%.PNG") == OutputKind::png);
    CHECK_FAILS(output_kind("film.avi"), "must end in");
}

TEST_CASE("a failed or cancelled video leaves the older file whole, and nothing else") {
    const test::Scratch scratch;
    const std::filesystem::path film = scratch.write("film.mp4", "older");
    const test::Scratch programs;
    SUBCASE("no ffmpeg") {
        const OnlyPath path(programs / "");
        CHECK_FAILS(write(make_handle(crossing_disc()), film, small_film()), "cannot start ffmpeg");
    }
    SUBCASE("a dying ffmpeg") {
        std::filesystem::permissions(programs.write("ffmpeg", "#!/bin/sh\necho No space left >&2\nexit 1\n"),
                                     std::filesystem::perms::owner_all);
        const OnlyPath path(programs / "");
        CHECK_FAILS(write(make_handle(crossing_disc()), film, small_film()),
                    "film.mp4: ffmpeg failed: No space left");
    }
    SUBCASE("cancelled") {
        Progress progress;
        ExportOptions options = small_film();
        options.on_frame = [&](std::size_t, std::size_t) { progress.cancel(); };
        CHECK_THROWS_AS(write_outputs(crossing_disc(), {&film, 1}, options, progress), Cancelled);
    }
    CHECK(scratch.names() == Names{"film.mp4"});
    CHECK(test::read_file(film) == "older");
}
