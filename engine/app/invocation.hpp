#pragma once

#include <convoy/app/study.hpp>
#include <convoy/export/outputs.hpp>

#include <iosfwd>

namespace convoy {

/// A command line, understood.
struct Invocation {
    std::unique_ptr<Study> study; ///< With its parameters set. Null if the call only asked for help.
    Input input;
    std::vector<std::filesystem::path> outputs;
    ExportOptions film;
    int threads = 0;
    bool report = false;
    bool metrics = false;
};

/// `arguments` leave out the program's name. Help goes to `out`. Throws UsageError.
Invocation parse_arguments(std::vector<std::string> arguments, std::ostream& out);

} // namespace convoy
