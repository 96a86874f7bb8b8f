// Writes the man page and the shells' completions: convoy_manual MAN BASH ZSH FISH

#include "cli/help.hpp"
#include "cli/invocation.hpp"
#include "commands/registry.hpp"
#include "export/staged_file.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>

namespace {

using namespace convoy;

/// Only for their descriptions: they are bound to nothing.
std::vector<Flag> described_flags(const Command& command) {
    Invocation call;
    call.document = std::make_shared<Document>(command);
    return flags_of(call);
}

/// What `convoy open` takes whatever its project's command.
std::vector<Flag> shared_flags() {
    std::vector<Flag> flags = described_flags(commands().front());
    for (const Command& command : commands()) {
        const std::vector<Flag> own = described_flags(command);
        std::erase_if(flags, [&](const Flag& flag) {
            return std::ranges::none_of(own, [&](const Flag& other) {
                return other.name == flag.name && other.help == flag.help && other.group == flag.group;
            });
        });
    }
    return flags;
}

struct Page {
    std::string_view name;
    std::string_view summary;
    std::vector<Flag> flags;
};

std::vector<Page> pages() {
    std::vector<Page> all;
    for (const Command& command : commands())
        all.push_back({command.name, command.summary, described_flags(command)});
    all.push_back({"open", open_summary, shared_flags()});
    return all;
}

/// With `escape` before each of `special`.
std::string escaped(std::string_view text, std::string_view special, std::string_view escape) {
    std::string result;
    for (const char c : text)
        result.append(special.find(c) == std::string_view::npos ? "" : escape) += c;
    return result;
}

std::string man_page() {
    const auto roff = [](std::string_view text) { return escaped(text, "-", "\\"); };
    const auto entry = [&](const Flag& flag) {
        return fmt::format(".TP\n\\fB{}{}\\fR \\fI{}\\fR\n{}.\n",
                           flag.short_name.empty() ? "" : roff(flag.short_name) + ", ", roff(flag.name),
                           flag.form, roff(flag.help));
    };
    std::string page = fmt::format(R"(.TH CONVOY 1 "" "Convoy {}" "User Commands"
.SH NAME
convoy \- {}
.SH SYNOPSIS
\fBconvoy\fR [\fICOMMAND\fR [\fIFILE\fR...] [\fIOPTIONS\fR]]
.br
\fBconvoy open\fR \fIPROJECT\fR.convoy [\fIFILE\fR...] [\fIOPTIONS\fR]
.SH DESCRIPTION
Convoy turns a data file into an animation.
A command opens a window in which to tune it, unless \fB\-o\fR, \fB\-\-report\fR or \fB\-\-save\fR asks for a file or a report.
Without a FILE it uses a sample, and \- is standard input.
Without a command, the window opens on a gallery.
\fBconvoy open\fR plays a project; any files and options replace what that stores.
.SH OPTIONS OF EVERY COMMAND
)",
                                   version(), tagline);
    const std::vector<Flag> shared = shared_flags();
    for (const Flag& flag : shared)
        page += entry(flag);
    for (const Command& command : commands()) {
        page += fmt::format(".SH \"convoy {}\"\n{}.\n", command.name, roff(command.summary));
        for (const Flag& flag : described_flags(command))
            page += std::ranges::count(shared, flag.name, &Flag::name) > 0 ? "" : entry(flag);
        page += fmt::format(".PP\n.EX\n{}\n.EE\n", roff(examples_of(command)));
    }
    return page + R"(.SH EXIT STATUS
0 for success, 1 for bad input or a failed write, 2 for a wrong call, and 130 after an interrupt.
.SH SEE ALSO
\fBffmpeg\fR(1), and the manual in share/doc/convoy.
)";
}

std::string bash_completion() {
    std::string names;
    std::string cases;
    for (const Page& page : pages()) {
        names += fmt::format("{} ", page.name);
        std::string flags;
        std::string values;
        for (const Flag& flag : page.flags) {
            flags += flag.name + ' ';
            if (!flag.choices.empty())
                values += fmt::format("        {}) words='{}' ;;\n", flag.name, fmt::join(flag.choices, " "));
        }
        cases += fmt::format(
            "    {})\n      case $3 in\n{}        *) [[ $2 != -* ]] || words='{}--help' ;;\n      esac ;;\n",
            page.name, values, flags);
    }
    return fmt::format(R"(_convoy() {{
  local words=
  [ "$COMP_CWORD" -gt 1 ] || words='{}--help --version'
  [ "$COMP_CWORD" -eq 1 ] || case ${{COMP_WORDS[1]}} in
{}  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}}
complete -o default -F _convoy convoy
)",
                       names, cases);
}

std::string zsh_completion() {
    const auto quoted = [](std::string_view text) {
        return escaped(escaped(text, "[]:", "\\"), "'", "'\\'");
    };
    std::string names;
    std::string cases;
    for (const Page& page : pages()) {
        names += fmt::format("    '{}:{}'\n", page.name, quoted(page.summary));
        cases += fmt::format("  {}) _arguments \\\n", page.name);
        for (const Flag& flag : page.flags) {
            const std::string action = !flag.choices.empty()
                                           ? fmt::format("({})", fmt::join(flag.choices, " "))
                                       : flag.form.starts_with("FILE") ? "_files"
                                                                       : " ";
            cases += fmt::format("    '*{}[{}]{}' \\\n", flag.name, quoted(flag.help),
                                 flag.form.empty() ? "" : fmt::format(":{}:{}", quoted(flag.form), action));
        }
        cases += "    '*:file:_files' ;;\n";
    }
    return fmt::format(R"(#compdef convoy
if (( CURRENT == 2 )); then
  local -a names=(
{}  )
  _describe command names
  return
fi
shift words
(( CURRENT-- ))
case $words[1] in
{}esac
)",
                       names, cases);
}

std::string fish_completion() {
    std::string script;
    for (const Page& page : pages()) {
        script += fmt::format("complete -c convoy -n __fish_use_subcommand -f -a {} -d '{}'\n", page.name,
                              escaped(page.summary, "'", "\\"));
        for (const Flag& flag : page.flags)
            script += fmt::format("complete -c convoy -n '__fish_seen_subcommand_from {}' -l {}{} -d '{}'\n",
                                  page.name, flag.name.substr(2),
                                  flag.form.empty() ? ""
                                  : flag.form.starts_with("FILE")
                                      ? " -r"
                                      : fmt::format(" -x -a '{}'", fmt::join(flag.choices, " ")),
                                  escaped(flag.help, "'", "\\"));
    }
    return script;
}

} // namespace

int main(int argc, char** argv) {
    try {
        if (argc != 5)
            throw UsageError("usage: convoy_manual MAN BASH ZSH FISH");
        write_whole(argv[1], man_page());
        write_whole(argv[2], bash_completion());
        write_whole(argv[3], zsh_completion());
        write_whole(argv[4], fish_completion());
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
