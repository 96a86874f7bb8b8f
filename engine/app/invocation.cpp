#include <convoy/app/invocation.hpp>

#include <convoy/core/text.hpp>

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <charconv>

namespace convoy {
namespace {

/// Exactly `count` numbers with `separator` between them.
template <class Number, std::size_t count>
std::array<Number, count> parse_list(std::string_view text, char separator, std::string_view flag,
                                     std::string_view form) {
    std::array<Number, count> numbers{};
    std::string_view rest = text;
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t length = i + 1 < count ? rest.find(separator) : rest.size();
        const std::string_view part = trimmed(rest.substr(0, length));
        const auto [end, error] = std::from_chars(part.data(), part.data() + part.size(), numbers[i]);
        if (length == std::string_view::npos || error != std::errc() || end != part.data() + part.size())
            throw UsageError(fmt::format("{} takes {}, not {}", flag, form, in_quotes(text)));
        rest.remove_prefix(std::min(length + 1, rest.size()));
    }
    return numbers;
}

/// Declares the flags of one subcommand.
class Flags {
public:
    Flags(CLI::App& app, Invocation& call) : app_(app), call_(call) {}

    void add_all(const Command& command, Study& study) {
        app_.add_option_function<std::vector<std::string>>(
                "FILE",
                [&call = call_](const auto& files) { call.input.files.assign(files.begin(), files.end()); },
                "The data; - is standard input. Without it, the sample")
            ->type_name("");
        for (const Parameter& parameter : study.parameters())
            add_parameter(parameter);
        add_input();
        if (!command.companion_flag.empty())
            add(std::string(command.companion_flag), "FILE", std::string(command.companion_help),
                [&input = call_.input](const std::string& file) { input.companion = file; });
        if (const std::vector<std::string> samples = split_list(command.samples); samples.size() > 1)
            add("--sample", "NAME", "Which sample to use without a FILE",
                [&input = call_.input](const std::string& name) { input.sample = name; })
                ->check(CLI::IsMember(samples));
        add_output();
    }

private:
    CLI::Option* add(const std::string& flag, std::string form, const std::string& help,
                     const std::function<void(const std::string&)>& take) {
        return app_.add_option_function<std::string>(flag, take, help)
            ->type_name(std::move(form))
            ->group(group_);
    }

    template <class Number, std::size_t count, class Take>
    void add_numbers(const std::string& flag, const std::string& form, char separator,
                     const std::string& help, Take take) {
        add(flag, form, help,
            [=](const std::string& text) { take(parse_list<Number, count>(text, separator, flag, form)); });
    }

    void add_repeatable(const std::string& flag, std::string form, char separator, const std::string& help,
                        const std::function<void(const std::string&)>& take) {
        add(flag, std::move(form), help, [](const std::string&) {})
            ->each(take)
            ->delimiter(separator)
            ->take_all();
    }

    void add_parameter(const Parameter& parameter) {
        group_ = parameter.section;
        const std::string flag = fmt::format("--{}", parameter.name);
        const auto take = [parameter, &input = call_.input](const std::string& text) {
            parameter.parse(text);
            input.given.emplace(parameter.name);
        };
        constexpr std::array forms{"COLUMN", "COLUMN", "STEP", "ID,...", "COLUMN,...", "NAME,..."};
        if (const auto* name = std::get_if<Name>(&parameter.field))
            add(flag, forms.at(static_cast<std::size_t>(name->kind)), std::string(parameter.help), take);
        else if (std::holds_alternative<bool*>(parameter.field))
            app_.add_flag_callback(
                    flag, [take] { take("on"); }, std::string(parameter.help))
                ->group(group_);
        else
            add(flag, std::holds_alternative<Choice>(parameter.field) ? "NAME" : "N",
                fmt::format("{} [{}; default {}]", parameter.help, parameter.allowed(), parameter.text()),
                take);
    }

    void add_input() {
        group_ = "Input";
        Input& input = call_.input;
        const auto column = [&](const char* flag, std::string& field, const char* help) {
            add(flag, "COLUMN", help, [&field](const std::string& name) { field = name; });
        };
        column("--id", input.read.id, "Tells objects apart, or none [guessed]");
        column("--x", input.read.x, "x or longitude; a list if a row holds several positions [guessed]");
        column("--y", input.read.y, "y or latitude, likewise [guessed]");
        column("--time", input.read.time, "Orders the rows, or none for the file's order [guessed]");
        add("--dates", "ORDER", "day-first or month-first, for dates such as 01/02/2024",
            [&input](const std::string& order) {
                if (order != "day-first" && order != "month-first")
                    throw UsageError("--dates takes day-first or month-first, not " + in_quotes(order));
                input.read.dates = order == "day-first" ? DateOrder::day_first : DateOrder::month_first;
            });
        add("--encoding", "NAME", "Of a file that is not UTF-8, UTF-16 or Windows-1252; such as CP1251",
            [&input](const std::string& name) { input.read.encoding = name; });
        add_repeatable("--only", "ID,...", '\0', "Keep only these objects", [&input](const std::string& ids) {
            std::ranges::move(split_list(ids), std::back_inserter(input.read.only));
        });
        add_numbers<double, 4>("--bounds", "X0,Y0,X1,Y1", ',', "The data window [the data's extent]",
                               [&input](auto n) {
                                   input.bounds = DBox{{n[0], n[1]}, {n[2], n[3]}};
                               });
        add_numbers<std::uint32_t, 1>("--seed", "N", ',', "For anything random [1]",
                                      [&input](auto n) { input.seed = n[0]; });
        add_numbers<std::uint16_t, 1>("--threads", "N", ',', "Threads to solve on [one for each core]",
                                      [&call = call_](auto n) { call.threads = n[0]; });
    }

    void add_output() {
        group_ = "Output";
        Invocation& call = call_;
        ExportOptions& film = call.film;
        add_repeatable("-o,--output", "FILE", '\0',
                       "Write .mp4, .png, name%05d.png or a .json trace, with no window; repeatable",
                       [&call](const std::string& file) { call.outputs.emplace_back(file); });
        add_numbers<int, 2>("--size", "WxH", 'x', "In pixels [1920x1080]", [&film](auto n) {
            film.width = n[0];
            film.height = n[1];
        });
        add_numbers<int, 1>("--fps", "N", ',', "Frames a second [60]", [&film](auto n) { film.fps = n[0]; });
        add_numbers<double, 1>(
            "--duration", "SECONDS", ',', "Stretch the animation to this length [its own]", [&film](auto n) {
                if (!(n[0] > 0))
                    throw UsageError(fmt::format("--duration takes seconds above 0, not {}", n[0]));
                film.duration = n[0];
            });
        add_numbers<double, 1>("--at", "SECONDS", ',',
                               "The moment of a still [one that shows the method at work]",
                               [&film](auto n) { film.at = n[0]; });
        add_numbers<std::size_t, 2>("--frames", "A:B", ':',
                                    "Only the frames from A up to, but not including, B", [&film](auto n) {
                                        film.frames = FrameRange{n[0], n[1]};
                                    });
        add_repeatable("--show", "LAYER,...", ',', "Show these layers",
                       [&film](const std::string& name) { film.layers[name] = true; });
        add_repeatable("--hide", "LAYER,...", ',', "Hide these layers",
                       [&film](const std::string& name) { film.layers[name] = false; });
        app_.add_flag("--report", call.report, "Print a JSON report, with no window")->group(group_);
        app_.add_flag("--metrics", call.metrics, "Print the report with the papers' metrics")->group(group_);
    }

    CLI::App& app_;
    Invocation& call_;
    std::string group_;
};

} // namespace

Invocation parse_arguments(std::vector<std::string> arguments, std::ostream& out) {
    CLI::App app("Animated transitions in which the eye can follow every object.", "convoy");
    app.require_subcommand(1);
    app.footer("Run `convoy COMMAND --help` for a command's options.");
    Invocation call;
    std::vector<std::unique_ptr<Study>> studies;
    for (const Command& command : commands()) {
        CLI::App* subcommand = app.add_subcommand(std::string(command.name), std::string(command.summary));
        subcommand->footer("");
        Flags(*subcommand, call).add_all(command, *studies.emplace_back(command.make_study()));
    }

    if (arguments.empty())
        arguments.emplace_back(commands().front().name);
    const auto chosen = std::ranges::find(commands(), arguments.front(), &Command::name);
    if (chosen == commands().end() && arguments.front() != "--help" && arguments.front() != "-h")
        throw UsageError(fmt::format("{} is not a command; try `convoy {} FILE`, or `convoy --help`",
                                     in_quotes(arguments.front()), commands().front().name));
    std::ranges::reverse(arguments); // CLI11 takes them from the back.
    try {
        app.parse(arguments);
    } catch (const CLI::Success& request) {
        app.exit(request, out);
        return {};
    } catch (const CLI::ParseError& error) {
        throw UsageError(error.what());
    }
    call.study = std::move(studies[static_cast<std::size_t>(chosen - commands().begin())]);
    call.report = call.report || call.metrics;
    return call;
}

} // namespace convoy
