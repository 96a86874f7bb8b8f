#pragma once

#include "document/document.hpp"

#include <iosfwd>

namespace convoy {

/// A command line, understood.
struct Invocation {
    std::shared_ptr<Document> document; ///< Not yet loaded. Null for the gallery, or if `answered`.
    bool answered = false;              ///< The call only asked for help or the version.
    std::vector<std::filesystem::path> outputs;
    std::filesystem::path save;
    int threads = 0;
    bool report = false;
    bool metrics = false;
    bool names_layers = false; ///< It has --show or --hide.
};

/// A flag of one command.
struct Flag {
    std::string name;  ///< With its dashes.
    std::string form;  ///< As Parameter::form(). It ends in ... if the flag can be repeated.
    std::string group; ///< Its heading in the help.
    std::string help;
    std::function<void(const std::string&)> take;
    std::vector<std::string_view> choices{};
    std::string short_name{};
};

/// All the flags of the command of `call.document`, bound to `call`.
std::vector<Flag> flags_of(Invocation& call);

/// `arguments` leave out the program's name. Help goes to `out`. Throws UsageError, or Error for a bad
/// project.
Invocation parse_arguments(std::vector<std::string> arguments, std::ostream& out);

} // namespace convoy
