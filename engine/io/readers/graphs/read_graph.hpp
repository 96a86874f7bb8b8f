#pragma once

#include "data/graph.hpp"
#include "io/text/source.hpp"

#include <convoy/read.hpp>

#include <filesystem>
#include <optional>

namespace convoy {

/// As read_graph(), from text in memory.
Graph parse_graph(Source source, std::optional<Source> nodes, const ReadOptions& given);

} // namespace convoy
