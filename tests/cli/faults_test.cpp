// What goes wrong around the real program, and what is past its limits.

#include "support.hpp"

#include "cli/status_line.hpp"
#include "core/limits.hpp"
#include "io/readers/graphs/read_graph.hpp"
#include "io/readers/tracks/read_trajectories.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <sstream>

using namespace convoy;
using test::Names;

namespace {

std::string repeated(const std::string& text, std::size_t count) {
    std::string whole;
    whole.reserve(text.size() * count);
    for (whole = text; whole.size() < text.size() * count;)
        whole.append(whole, 0, text.size() * count - whole.size());
    return whole;
}

} // namespace

TEST_CASE("an interrupt or a full disk leaves the older file whole, and nothing else") {
    for (const std::string name :
         {"out.mp4", "out.webm", "out.gif", "out.json", "out.png", "out.svg", "out.convoy"}) {
        CAPTURE(name);
        const test::Scratch scratch;
        static_cast<void>(scratch.write(name, "older"));
        const std::string call =
            fmt::format("convoy scatter --size 640x360 {} {}", name == "out.convoy" ? "--save" : "-o", name);
        // The limit on a file's size stands for the disk. Messages go through a pipe, which it does not bind.
        CHECK_HOLDS(test::shell(scratch, "(ulimit -f 1; " + call + "; echo status $?) 2>&1 | tail -n 2"),
                    "status 1");
        const std::string interrupt = R"sh( --duration 3000 &
            until [ -n "$(find . -name '.convoy-*' -size +0)" ]; do sleep 0.05; done
            kill -INT $!; wait $!; echo status $?)sh";
        if (name == "out.mp4") // sh ignores SIGINT in the background, and env undoes that.
            CHECK_HOLDS(test::shell(scratch, fmt::format("env --default-signal=INT {}{}", call, interrupt)),
                        "interrupted\nstatus 130");
        CHECK(scratch.names() == Names{name});
        CHECK(test::read_file(scratch / name) == "older");
    }
}

TEST_CASE("too old a GL says what to do, and a report or an SVG needs none") {
    const test::Scratch scratch;
    const std::string old = "LIBGL_ALWAYS_SOFTWARE=1 MESA_GL_VERSION_OVERRIDE=3.0 convoy graph ";
    CHECK_HOLDS(test::shell(scratch, old + "-o still.png; echo status $?"),
                "install a graphics driver, or Mesa's software one (Debian: libegl-mesa0 and "
                "libgl1-mesa-dri)\nstatus 1");
    CHECK_HOLDS(test::shell(scratch, old + "-o still.svg --report"), "\"edges\":254");
    CHECK(scratch.names() == Names{"still.svg"});
}

TEST_CASE("standard input may be packed, and names with spaces, colons, % or a leading dash stay text") {
    const test::Scratch scratch;
    static_cast<void>(scratch.write("-a b:c 5%s.csv", "id,x,y\n\"<&\"\"\",0,0\n\"<&\"\"\",1,1\n"));
    CHECK_HOLDS(test::shell(scratch, "gzip -c ./-a* | convoy routes - --report"), "\"points\":2");
    test::shell(scratch, "convoy routes --output='-o p:%s.json' --save '-p: %d.convoy' -- -a* && convoy open "
                         "./-p* -o 'concat:a|b.webm' --size 32x18 --fps 2");
    CHECK(scratch.names() == Names{"-a b:c 5%s.csv", "-o p:%s.json", "-p: %d.convoy", "concat:a|b.webm"});
    CHECK(nlohmann::json::parse(test::read_file(scratch / "-o p:%s.json"))["objects"][0]["id"] == "<&\"");
}

TEST_CASE("no output replaces an input, under any name") {
    const test::Scratch scratch;
    const std::string text = "x,y\n0,0\n1,1\n";
    std::filesystem::create_symlink(scratch.write("f007.png", text), scratch / "link.json");
    for (const Names& call :
         {Names{"routes", scratch / "f007.png", "-o", scratch / "f%03d.png"},
          {"routes", scratch / "link.json", "-o", scratch / "f007.png"},
          {"geotopo", "--regions", scratch / "f007.png", "-o", scratch / "./f007.png"},
          {"routes", scratch.write("data.convoy", text), "--save", scratch / "data.convoy"}})
        CHECK_HOLDS(test::run_convoy(call).err, "this is an input, and will not be overwritten");
    CHECK(test::read_file(scratch / "f007.png") == text);
}

TEST_CASE("each limit is refused by name") {
    const test::Scratch scratch;
    const auto tracks = [](std::string text) {
        return parse_trajectories(decode("t", std::move(text), {}), {});
    };
    std::filesystem::resize_file(scratch.write("sparse", ""), limits::file_bytes + 1);
    CHECK_FAILS(read_trajectories(scratch / "sparse"), "sparse: past the limit of 2 GiB a file");
    CHECK_FAILS(tracks(repeated(test::gzipped(std::string(1U << 20U, ' ')), 2049)),
                "t: past the limit of 2 GiB a file");
    CHECK_FAILS(parse_trajectories({"t", "x,y\n" + repeated("0,0\n", limits::points + 1)}, {}),
                "t: past the limit of 50,000,000 points");
    CHECK_FAILS(tracks("[" + repeated("[[0,0]],", limits::objects) + "[[0,0]]]"),
                "t: past the limit of 1,000,000 objects");
    // These texts break off, so only a count that comes before their parsing can find the limit.
    CHECK_FAILS(tracks("<gpx>" + repeated("<trk/>", limits::objects + 1)), "limit of 1,000,000 objects");
    CHECK_FAILS(parse_graph({"g", "<gexf>" + repeated("<g:node id='>'/>", limits::objects + 1)}, {}, {}),
                "limit of 1,000,000 objects");
    CHECK_FAILS(parse_graph({"g", R"({"nodes":[)" + repeated("{},", limits::objects)}, {}, {}),
                "limit of 1,000,000 objects");
    const std::string tags = repeated("<a>", 300);
    CHECK(tracks("<gpx><!-- >" + tags + "--><desc><![CDATA[>" + tags + "]]></desc>" +
                 repeated("<a b='>'/>", 300) + "<rte><rtept lat='1' lon='2'/></rte></gpx>")
              .size() == 1);

    const std::string deep = repeated(R"({"a":)", 300);
    CHECK_FAILS(tracks("[" + deep), "nesting 256 deep");
    CHECK_FAILS(tracks(R"({"type":"Feature","properties":)" + deep), "nesting 256 deep");
    CHECK_FAILS(tracks("<gpx>" + repeated("<a>", 300) + repeated("</a>", 300) + "</gpx>"),
                "nesting 256 deep");
    CHECK_FAILS(tracks("<!DOCTYPE gpx [<![IGNORE[ <b ' ]]>]><gpx>" + tags + repeated("</a>", 300) + "</gpx>"),
                "nesting 256 deep");
    CHECK_FAILS(parse_graph({"g", deep}, {}, {}), "nesting 256 deep");
    CHECK_HOLDS(test::run_convoy({"graph", "--duration", "3590", "--hold", "6", "--report"}).err,
                "past the limit of one hour");
}

TEST_CASE("on a terminal, progress rewrites one line and notes stay; in a log, each quarter has a line") {
    for (const bool interactive : {true, false}) {
        std::ostringstream err;
        const Console console{err, err, interactive};
        const Progress progress;
        {
            StatusLine status(console, progress);
            for (std::size_t done = 1; done <= 4; ++done)
                status.frames(done, 8);
            status.note("note");
        }
        CHECK_HOLDS(err.str(), interactive ? "frame 3 of 8 (37%)\r\033[Kframe 4 of 8 (50%)\r\033[Knote\n"
                                           : "frame 2 of 8 (25%)\nframe 4 of 8 (50%)\nnote\n");
    }
}

TEST_CASE("standard input is an input too, and is measured before it is read") {
    const test::Scratch scratch;
    const std::string text = "[[[0,0],[1,1]]]";
    static_cast<void>(scratch.write("t.json", text));
    CHECK_HOLDS(test::shell(scratch, "convoy routes - -o t.json <t.json; echo status $?"),
                "t.json: this is an input, and will not be overwritten\nstatus 2");
    CHECK(test::read_file(scratch / "t.json") == text);

    // What convoy leaves unread goes to the next command.
    std::filesystem::resize_file(scratch.write("large", "x,y\n"), limits::file_bytes + 1);
    CHECK_HOLDS(test::shell(scratch, "(convoy routes - --report; head -c 3) <large"),
                "past the limit of 2 GiB a file\nx,y");
    CHECK_HOLDS(test::shell(scratch, "convoy routes - --report </dev/zero || true"), "not a text file");
}

TEST_CASE("an output is written through a link or into a pipe, and an older file keeps its mode") {
    const test::Scratch scratch;
    test::shell(
        scratch,
        "mkdir far && echo older >far/real.svg && chmod 640 far/real.svg && ln -s far/real.svg link.svg &&"
        "ln -s far/new.svg dangling.svg && mkfifo pipe.svg pipe.mp4 &&"
        "{ cat pipe.svg >piped.svg & cat pipe.mp4 >piped.mp4 & } &&"
        "convoy graph --size 64x36 --fps 1 -o plain.svg -o link.svg -o dangling.svg -o pipe.svg -o pipe.mp4 "
        "&& wait");
    for (const char* copy : {"far/real.svg", "far/new.svg", "piped.svg"})
        CHECK((test::read_file(scratch / copy) == test::read_file(scratch / "plain.svg")));
    CHECK(test::shell(scratch,
                      "LC_ALL=C stat -c %F link.svg dangling.svg pipe.svg pipe.mp4; stat -c %a far/real.svg;"
                      "ffprobe -v error -show_entries stream=width -of csv=p=0 piped.mp4") ==
          "symbolic link\nsymbolic link\nfifo\nfifo\n640\n64\n");
    CHECK_HOLDS(test::shell(scratch, "ln -s loop.svg loop.svg; convoy graph -o loop.svg; echo status $?"),
                "status 1");
}

TEST_CASE("a film of over an hour is refused before it is solved, unless it is to be sped up") {
    const test::Scratch scratch;
    std::string table = "id,time,x,y\n";
    for (int step = 0; step < 200; ++step)
        table += fmt::format("a,{0},{0},1\nb,{0},2,{0}\n", step);
    Names call{"scatter", scratch.write("long.csv", table), "--step-seconds", "20", "--report"};
    std::ostringstream out;
    Progress progress;
    CHECK(run(call, {out, out}, progress) == 1);
    CHECK_HOLDS(out.str(), "past the limit of one hour");
    CHECK(std::string(progress.step()) == "select");

    call.emplace_back("--duration=60");
    CHECK(test::run_convoy(call).status == 0);
}

TEST_CASE("control characters in a file, or in its name, do not reach the terminal") {
    const test::Scratch scratch;
    const std::string nasty =
        "\x1B[2J\xC2\x9B\a" + std::string{'\xE2', '\x80', '\xAE'}; // The last is U+202E.
    const std::string file = scratch.write("a" + nasty + "\r\x9B.csv", "id,x,y,c" + nasty + "\na" + nasty +
                                                                           ",0,0,1\na" + nasty + ",1,1,1\n");
    const std::string project = scratch / "p.convoy";
    REQUIRE(test::run_convoy({"routes", "--title", nasty, "--save", project}).status == 0);
    for (const Names& call : {Names{"geotopo", file, "--report", "-o", scratch / (nasty + ".svg")},
                              {"routes", file, "--color", "nothing"},
                              {"routes", file + ".absent"},
                              {"open", project, "--help"}}) {
        const test::RunResult result = test::run_convoy(call);
        const std::string printed = result.out + result.err;
        CHECK_HOLDS(printed, "\\u001b[2J\\u009b\\u0007\\u202e");
        CHECK(printed.find_first_of("\x1B\x9B\a\r") == std::string::npos);
        if (call[0] == "geotopo")
            CHECK(nlohmann::json::parse(result.out)["visits"][0]["id"] == "a" + nasty);
    }
}

TEST_CASE("a video is written by an ffmpeg that is chatty, old, or without libx264") {
    const test::Scratch scratch;
    // It stands in for such an ffmpeg, and has the real one do the work.
    static_cast<void>(scratch.write("ffmpeg", R"sh(#!/bin/sh
        echo 'libva: no version information available' >&2
        case "$*" in
            *-encoders* | *muxer=*) "$REAL" "$@" | grep -vE "movie_timescale|$LACKS" ;;
            *movie_timescale* | *libx264*) exit 1 ;;
            *) exec "$REAL" "$@" ;;
        esac)sh"));
    const std::string call = R"sh(chmod +x ffmpeg; export REAL="$(command -v ffmpeg)" PATH="$PWD:$PATH"
        convoy graph --size 64x36 --fps 1 --duration 5 )sh";
    const std::string printed = test::shell(
        scratch,
        "export LACKS=264;" + call +
            "-o a.mp4 && ffprobe -v error -show_entries stream=codec_name,nb_frames -of csv=p=0 a.mp4");
    CHECK_HOLDS(printed, "a.mp4: this ffmpeg lacks libx264, so mpeg4 encodes the video");
    CHECK_HOLDS(printed, "ffmpeg succeeded, but said: libva");
    CHECK_HOLDS(printed, "mpeg4,5");
    CHECK_HOLDS(test::shell(scratch, "export LACKS=vpx;" + call + "-o a.webm; echo status $?"),
                "lacks libvpx-vp9, and any other encoder");
    CHECK(scratch.names() == Names{"a.mp4", "ffmpeg"});
}
