#include "support.hpp"

#include "commands/registry.hpp"
#include "core/parallel.hpp"
#include "core/random.hpp"
#include "document/document.hpp"
#include "methods/nlpc/centrality.hpp"
#include "scene/sample.hpp"

#include <fmt/format.h>

#include <chrono>
#include <future>
#include <thread>

using namespace convoy;

TEST_CASE("an exception in one task does not leave another's inner loop half done") {
    for (int round = 0; round < 20; ++round) {
        std::atomic<bool> inner_started = false;
        std::atomic<bool> half_done = false;
        const auto task = [&](std::size_t outer) {
            if (outer == 0) { // With one thread, the other task never starts.
                for (int wait = 0; wait < 200 && !inner_started; ++wait)
                    std::this_thread::sleep_for(std::chrono::microseconds(100));
                throw Cancelled();
            }
            std::atomic<int> calls = 0;
            parallel_for(100, 1, [&](std::size_t) {
                inner_started = true;
                std::this_thread::sleep_for(std::chrono::microseconds(50));
                ++calls;
            });
            half_done = calls < 100;
        };
        CHECK_THROWS_AS(parallel_for(2, 1, task), Cancelled);
        CHECK_FALSE(half_done);
    }
}

TEST_CASE("each method can be cancelled at any moment, and then solves as if it had not been") {
    const test::Scratch scratch;
    std::string points = "id,time,x,y\n"; // Many transitions, each with parallel loops of its own.
    Random random(1);
    for (int row = 0; row < 100 * 12; ++row)
        points += fmt::format("p{},{},{},{}\n", row % 100, row / 100, random.uniform(), random.uniform());

    for (const Command& command : commands()) {
        CAPTURE(command.name);
        const auto loaded = [&] {
            auto document = std::make_unique<Document>(command);
            if (command.name == "scatter")
                document->input.files = {scratch.write("points.csv", points)};
            if (command.name == "routes") // Few enough for a build with a sanitizer.
                document->set(
                    "only",
                    "Amy 1975,Bob 1979,Gloria 1985,Hugo 1989,Andrew 1992,Floyd 1999,Ivan 2004,Rita 2005");
            Progress progress;
            document->load(progress, false);
            return document;
        };
        const auto places = [](Document& document) {
            Progress progress;
            const SceneData scene = document.job(false)(progress).scene;
            return sample_objects(scene, scene.duration / 3);
        };
        const std::unique_ptr<Document> document = loaded();
        const auto start = std::chrono::steady_clock::now();
        const std::vector<DVec2> expected = places(*document);
        const auto whole_solve = std::chrono::steady_clock::now() - start; // Only to spread the moments.

        constexpr int moments = 16;
        for (int moment = 0; moment < moments; ++moment) {
            // New bounds and a new seed make every step stale.
            document->set({{"bounds", fmt::format("-100,-{},100,80", moment + 1)},
                           {"seed", std::to_string(moment + 2)}});
            Progress progress;
            std::future<Outcome> solving =
                std::async(std::launch::async, document->job(false), std::ref(progress));
            solving.wait_for(whole_solve * moment / moments);
            progress.cancel();
            const std::string message = test::message_of([&] { solving.get(); });
            CHECK_MESSAGE((message == "cancelled" || message == "(nothing thrown)"), message);
        }
        document->set({{"bounds", ""}, {"seed", "1"}});
        CHECK((places(*document) == expected));
    }
}

TEST_CASE("each measure of a graph can be cancelled") {
    const std::vector<std::array<Index, 2>> edges{{0, 1}, {1, 2}, {2, 0}};
    const nlpc::Adjacency triangle = nlpc::make_adjacency(3, edges);
    Progress cancelled;
    cancelled.cancel();
    CHECK_THROWS_AS(nlpc::clustering_coefficients(triangle, cancelled), Cancelled);
    CHECK_THROWS_AS(nlpc::page_ranks(triangle, nlpc::Ties::like(triangle, 1), cancelled), Cancelled);
    CHECK_THROWS_AS(nlpc::path_centrality(triangle, cancelled), Cancelled);
}
