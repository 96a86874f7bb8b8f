#include "support.hpp"

#include "io/readers/graphs/read_graph.hpp"

using namespace convoy;
using test::Names;
using Edges = std::vector<std::array<Index, 2>>;

namespace {

Graph graph_from(const std::string& text, const std::string& nodes = "") {
    return parse_graph({"g", text}, nodes.empty() ? std::nullopt : std::optional(Source{"n", nodes}), {});
}

} // namespace

TEST_CASE("one graph is read alike from every format") {
    const std::vector<std::pair<std::string, std::string>> forms{
        {R"({"nodes":[{"name":"a&","x":0,"y":1,"age":5},{"name":"b","x":2,"y":3,"age":9}],"links":[{"source":0,"target":1},{"source":1,"target":1}]})",
         ""},
        {R"({"directed":false,"graph":{},"nodes":[{"id":"a&","pos":[0,1],"age":5},{"id":"b","pos":[2,3],"age":9}],"edges":[{"source":"a&","target":"b"},{"source":{"id":"b"},"target":"b"}]})",
         ""},
        {R"({"nodes":[{"key":"a&","attributes":{"x":0,"y":1,"age":5}},{"key":"b","attributes":{"x":2,"y":3,"age":9}}],"edges":[{"source":"a&","target":"b"},{"source":"b","target":"b"}]})",
         ""},
        {R"(<?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns"><key id="d0" for="node" attr.name="age"><default>9</default></key>
            <key id="d1" attr.name="x"/><key id="d2" for="node" attr.name="y"/><key id="w" for="edge" attr.name="weight"><default>1</default></key>
            <graph><edge source="a&amp;" target="b"/><node id="a&amp;"><data key="d0"> 5 </data><data key="d1">0</data><data key="d2"><![CDATA[1]]></data>
            <graph><node id="b"><data key="d1">2</data><data key="d2">3</data></node></graph></node><edge source="b" target="b"/></graph></graphml>)",
         ""},
        {R"(<gexf xmlns:viz="http://gexf.net/1.3/viz"><graph><attributes class="node"><attribute id="0" title="age"><default>9</default></attribute></attributes>
            <attributes class="edge"><attribute id="0" title="since"/></attributes><nodes><node id="a&amp;"><attvalues><attvalue for="0" value="5"/></attvalues>
            <viz:position x="0" y="1" z="0"/></node><node id="b"><viz:position x="2" y="3"/></node></nodes>
            <edges><edge source="a&amp;" target="b"/><edge source="b" target="b"/></edges></graph></gexf>)",
         ""},
        {"Type,Source,Target\nUndirected,a&,b\nUndirected,b,b\n", "Id;X;Y;age\na&;0;1;5\nb;2;3;9\n"},
    };
    for (const auto& form : forms) {
        INFO(form.first);
        const Graph graph = graph_from(form.first, form.second);
        CHECK(graph.ids == Names{"a&", "b"});
        CHECK(graph.edges == Edges{{0, 1}, {1, 1}});
        CHECK(graph.positions == std::vector<DVec2>{{0, 1}, {2, 3}});
        CHECK(find_attribute(graph.attributes, "age", "", "").numbers == std::vector<double>{5, 9});
    }
}

TEST_CASE("numbers in links are ids where the nodes have them, and otherwise places") {
    CHECK(graph_from(R"({"nodes":[{"id":1},{"id":0},{"id":7}],"links":[{"source":0,"target":7}]})").edges ==
          Edges{{1, 2}});
    CHECK(graph_from(R"({"nodes":[{"id":"p"},{"id":"q"}],"links":[{"source":1,"target":0}]})").edges ==
          Edges{{1, 0}});
}

TEST_CASE("an edge list needs no header and no table of nodes") {
    CHECK(graph_from("# Nodes: 3\n1 2\n2 3\n").edges == Edges{{0, 1}, {1, 2}});
    CHECK(graph_from("author,reader\nann,bo\n").edges.size() == 1);
    const Graph partial = graph_from("source,target\na,b\n,b\n", "id,age\nb,4\n");
    CHECK(partial.ids == Names{"b", "a"});
    CHECK(std::isnan(partial.attributes[1].numbers[1]));
    CHECK(partial.skipped_rows == 1);
}

TEST_CASE("faults in a graph are placed") {
    CHECK_FAILS(graph_from(R"({"nodes":[{"id":"a"}],"links":[{"source":"a","target":"z"}]})"),
                "edge 1 leads to \"z\", which is not among the nodes");
    CHECK(graph_from(R"({"nodes":[{"name":"p"},{"name":"q"}],"links":[{"source":1.0,"target":0.0}]})")
              .edges[0][0] == 1);
    CHECK_FAILS(graph_from(R"({"nodes":[{}],"links":[{"source":0,"target":1}]})"), "numbered from 0 to 0");
    CHECK_FAILS(graph_from(R"({"nodes":[{"id":"a"},{"id":"a"}],"links":[]})"),
                "g: node 2: an earlier node has the id");
    CHECK_FAILS(graph_from("<graphml>\n<graph>\n<node/></graph></graphml>"),
                "g: line 3: this node has no id");
    CHECK_FAILS(graph_from("<graphml>\n<graph>"), "not well-formed XML");
    CHECK_FAILS(graph_from("<svg/>"), "not GPX, GraphML or GEXF");
    CHECK_FAILS(graph_from("digraph G { a -> b }"), "DOT");
    CHECK_FAILS(graph_from("Id,Label\na,A\n"), "pass it with --nodes");
    CHECK_FAILS(graph_from("{\"nodes\":" + std::string(300, '[')), "nesting 256 deep");
}

TEST_CASE("the NaN that Python writes is a missing value, and in a string it is text") {
    const Graph graph = parse_graph(
        decode("g", R"({"nodes":[{"id":"\"NaN","age":NaN},{"id":"NaN\\","age":2}],"links":[]})", {}), {}, {});
    CHECK(graph.ids == Names{"\"NaN", "NaN\\"});
    const std::vector<double>& ages = find_attribute(graph.attributes, "age", "", "").numbers;
    CHECK(std::isnan(ages.at(0)));
    CHECK(ages.at(1) == 2);
}
