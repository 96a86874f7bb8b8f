#pragma once

#include "document/animator.hpp"

#include <convoy/output.hpp>

namespace convoy {

/// What `--report` prints: one line of JSON. The metrics take time, which `progress` can cut short.
std::string make_report(const Outcome& outcome, const ExportOptions& film, bool with_metrics,
                        const Progress& progress);

} // namespace convoy
