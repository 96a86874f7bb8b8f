#include "support.hpp"

#include "commands/registry.hpp"
#include "document/background.hpp"
#include "document/document.hpp"
#include "studio/playback.hpp"

#include <nlohmann/json.hpp>

#include <future>

using namespace convoy;

namespace {

using BackgroundSolver = Background<Outcome>;

BackgroundSolver::Result await(BackgroundSolver& solver) {
    while (true) {
        if (std::optional<BackgroundSolver::Result> result = solver.take_result())
            return std::move(*result);
        std::this_thread::yield();
    }
}

Outcome lasting(float seconds) {
    Outcome outcome;
    outcome.scene.duration = seconds;
    return outcome;
}

} // namespace

TEST_CASE("a new job cancels the one under way, and only the newest gives a result") {
    BackgroundSolver solver(0);
    std::promise<std::thread::id> started;
    solver.submit([&](Progress& progress) {
        started.set_value(std::this_thread::get_id());
        while (!progress.cancelled())
            std::this_thread::yield();
        return lasting(1);
    });
    CHECK(started.get_future().get() != std::this_thread::get_id());
    CHECK(solver.step().has_value());
    solver.submit([](Progress&) { return lasting(2); });
    CHECK(std::get<Outcome>(await(solver)).scene.duration == 2);
    CHECK_FALSE(solver.step().has_value());

    solver.submit([](Progress&) -> Outcome { throw Error("no such column"); });
    CHECK(std::get<Failure>(await(solver)).message == "no such column");
}

// Under ThreadSanitizer, this is the test that the window's thread and the solver's share nothing unguarded.
TEST_CASE(
    "while solves are submitted and cancelled, the last outcome stays usable, and the newest is right") {
    for (const Command& command : commands()) {
        CAPTURE(command.name);
        Document document(command);
        if (command.name == "routes")
            document.set(
                "only", "Amy 1975,Bob 1979,Gloria 1985,Hugo 1989,Andrew 1992,Floyd 1999,Ivan 2004,Rita 2005");
        Progress progress;
        document.load(progress, false);
        Outcome shown = document.job(true)(progress);
        BackgroundSolver solver;
        const std::vector<std::string_view> methods =
            std::get<Choice>(document.parameter(command.compared).field).names;
        const LayerSwitches layers;
        for (std::size_t turn = 0; turn < 12; ++turn) {
            document.set({{"radius", std::to_string(0.004 + 0.001 * static_cast<double>(turn))},
                          {"compare", turn % 4 == 1 ? std::string(methods.back()) : "none"}});
            document.set(command.compared, methods[turn / 2 % methods.size()]);
            solver.submit(document.job(true));
            while (solver.step() == "") // Until it is at work, or done.
                if (auto result = solver.take_result())
                    shown = std::get<Outcome>(std::move(*result));
            Pointer pointer{shown.scene.frame.centre(), 0.001F, shown.scene.poster};
            pointer.layers = &layers;
            shown.point(shown.scene, pointer);
            nlohmann::ordered_json report;
            shown.describe(report);
            CHECK(report["points"] > 0);
            if (turn % 3 == 2 && solver.step())
                shown = std::get<Outcome>(await(solver));
        }
        CHECK(shown.scene.radius == doctest::Approx(0.015));
    }
}

TEST_CASE("playback loops, or stops at the end and starts again") {
    Playback playback;
    playback.rate = 2;
    playback.advance(1, 8);
    CHECK(playback.share == 0.25);
    for (const double expected : {1, 1, 1, 1, 1, 0}) { // It reaches the end, rests there, and loops.
        playback.advance(playback.share < 1 ? 4 : 0.2001, 8);
        CHECK(playback.share == expected);
    }
    playback.loop = false;
    playback.advance(5, 8);
    CHECK(playback.share == 1);
    CHECK_FALSE(playback.playing);
    playback.toggle();
    CHECK(playback.share == 0);
}
