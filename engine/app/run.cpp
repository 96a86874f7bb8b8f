#include <convoy/app/run.hpp>

#include <convoy/app/invocation.hpp>
#include <convoy/app/studio.hpp>
#include <convoy/core/parallel.hpp>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <ostream>

namespace convoy {
namespace {

void refuse_to_overwrite_inputs(const Invocation& call) {
    std::error_code absent;
    std::vector<std::filesystem::path> inputs = call.input.files;
    inputs.push_back(call.input.companion);
    for (const std::filesystem::path& output : call.outputs)
        for (const std::filesystem::path& input : inputs)
            if (std::filesystem::equivalent(input, output, absent))
                throw UsageError(output.string() + ": this is an input, and will not be overwritten");
}

/// A percentage that counts up in place on a terminal, and a line for each quarter elsewhere.
auto frame_counter(const Console& console) {
    return [&console](std::size_t done, std::size_t total) {
        const std::size_t steps = console.interactive ? 100 : 4;
        if (done * steps / total != (done - 1) * steps / total)
            console.err << fmt::format("frame {} of {} ({}%){}", done, total, done * 100 / total,
                                       console.interactive && done < total ? '\r' : '\n')
                        << std::flush;
    };
}

nlohmann::ordered_json make_report(const Invocation& call, const Outcome& outcome, const Progress& progress) {
    const FrameClock clock(outcome.scene, call.film.fps, call.film.duration);
    const DBox& bounds = outcome.scene.projection.bounds();
    nlohmann::ordered_json steps = nlohmann::ordered_json::object();
    for (const StepTime& step : outcome.steps)
        steps[step.name] = step.seconds;
    nlohmann::ordered_json report{{"objects", outcome.scene.objects.size()},
                                  {"points", 0},
                                  {"skipped_rows", 0},
                                  {"bounds", {bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y}},
                                  {"duration", clock.seconds()},
                                  {"solve_seconds", total_seconds(outcome.steps)},
                                  {"steps", steps}};
    if (call.metrics && outcome.measure)
        for (const auto& [name, value] : outcome.measure(outcome.scene, clock, progress))
            report["metrics"][name] = value;
    outcome.describe(report);
    return report;
}

void carry_out(Invocation& call, const Console& console, Progress& progress) {
    refuse_to_overwrite_inputs(call);
    check_outputs(call.outputs, call.film);
    call.input.read.note = [&console](const std::string& note) { console.err << note << '\n'; };
    call.study->load(call.input);
    const bool window = call.outputs.empty() && !call.report;
    Outcome outcome = call.study->job(window)(progress);
    check_layers(outcome.scene, call.film.layers);

    if (window) {
        Studio studio(std::move(outcome), call.study.get(),
                      {call.film.layers, call.film.duration, call.threads});
        while (studio.frame())
            progress.throw_if_cancelled();
        return;
    }
    call.film.on_frame = frame_counter(console);
    write_outputs(outcome.scene, call.outputs, call.film, progress);
    for (const std::filesystem::path& output : call.outputs)
        console.err << "wrote " << output.string() << '\n';
    if (call.report && !(console.out << make_report(call, outcome, progress).dump() << '\n' << std::flush))
        throw Error("cannot write the report to standard output");
}

} // namespace

int run(std::vector<std::string> arguments, const Console& console, Progress& progress) {
    const auto fail = [&](std::string_view message, int status) {
        console.err << "convoy: " << message << '\n';
        return status;
    };
    try {
        Invocation call = parse_arguments(std::move(arguments), console.out);
        if (call.study)
            with_threads(call.threads, [&] { carry_out(call, console, progress); });
        return 0;
    } catch (const UsageError& error) {
        return fail(error.what(), 2);
    } catch (const std::bad_alloc&) {
        return fail("out of memory", 1);
    } catch (const std::exception& error) {
        // Ctrl+C reaches ffmpeg too, whose failure may be noticed first.
        return progress.cancelled() ? fail("interrupted", 130) : fail(error.what(), 1);
    }
}

} // namespace convoy
