#include "cli/help.hpp"

#include "commands/registry.hpp"

#include <fmt/format.h>

namespace convoy {

std::string_view version() {
    return CONVOY_VERSION;
}

std::string overview() {
    std::string text =
        fmt::format("{}.\n\nUsage: convoy [COMMAND [FILE...] [OPTIONS]]\n\nCommands:\n", tagline);
    for (const Command& command : commands())
        text += fmt::format("  {:9}{}\n", command.name, command.summary);
    return text + fmt::format(R"(  {:9}{}

Examples:
  convoy                               The gallery of samples
  convoy birds.csv                     Open a file with the command that suits it
  convoy routes birds.csv              Tune an animation in the window
  convoy routes birds.csv -o birds.mp4 Record it, with no window
  convoy routes birds.csv -o a.html    Share it as a web page
  convoy open talk.convoy -o talk.gif  Record a saved project

`convoy COMMAND --help` lists a command's options, and `convoy --version` prints the version.
)",
                              "open", open_summary);
}

std::string open_help() {
    return fmt::format(R"({}.

Usage: convoy open PROJECT.convoy [FILE...] [OPTIONS]

Examples:
  convoy routes birds.csv --color species --save talk.convoy
  convoy open talk.convoy
  convoy open talk.convoy --theme light --at 4 -o figure.svg
  convoy open talk.convoy new-birds.csv -o new.mp4

`convoy open PROJECT.convoy --help` lists the options of that project's command.
)",
                       open_summary);
}

std::string examples_of(const Command& command) {
    std::string text = "Examples:";
    for (const std::string_view arguments : command.examples)
        text += fmt::format("\n  convoy {} {}", command.name, arguments);
    return text;
}

} // namespace convoy
