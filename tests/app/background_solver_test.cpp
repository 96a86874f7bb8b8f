#include "support.hpp"

#include <convoy/app/background_solver.hpp>
#include <convoy/app/playback.hpp>

#include <future>

using namespace convoy;

namespace {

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
    CHECK(std::get<std::string>(await(solver)) == "no such column");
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
