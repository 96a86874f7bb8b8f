#pragma once

#include "data/graph.hpp"
#include "io/text/read_options.hpp"
#include "io/text/source.hpp"

#include <filesystem>
#include <optional>

namespace convoy {

/// Reads node-link JSON, GraphML, GEXF, or a table of edges; the last may come with a table of `nodes`.
/// Throws Error.
Graph read_graph(const std::filesystem::path& file, const std::filesystem::path& nodes = {},
                 const ReadOptions& options = {});

/// As read_graph(), from text in memory.
Graph parse_graph(Source source, std::optional<Source> nodes, const ReadOptions& options);

} // namespace convoy
