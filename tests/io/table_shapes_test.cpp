#include "reading.hpp"

#include "io/readers/graphs/read_graph.hpp"

using namespace convoy;
using test::frames_from;
using test::Names;
using test::summary;

namespace {

/// Each edge as "a-b" or "a>b", and its weight if that is not 1; in order.
Names edges_in(const std::string& text, const ReadOptions& options = {}, const std::string& nodes = "") {
    const Graph graph =
        parse_graph({"g", text}, nodes.empty() ? std::nullopt : std::optional(Source{"n", nodes}), options);
    Names edges;
    for (std::size_t i = 0; i < graph.edges.size(); ++i) {
        edges.push_back(graph.ids[graph.edges[i][0]] +
                        (!graph.directed.empty() && graph.directed[i] ? '>' : '-') +
                        graph.ids[graph.edges[i][1]]);
        if (!graph.weights.empty() && graph.weights[i] != 1)
            edges.back() += fmt::format(":{}", graph.weights[i]);
    }
    std::ranges::sort(edges);
    return edges;
}

} // namespace

TEST_CASE("indicators in rows, or in a file each, are pivoted and joined") {
    const Names points{"Chad@2000=1,5", "Chad@2001=2,6", "Peru@2000=3,7", "Peru@2001=4,8"};
    for (const char* text : {
             "Country Name,Series Name,2000 [YR2000],2001 "
             "[YR2001]\nChad,gdp,1,2\nChad,life,5,6\nPeru,gdp,3,4\nPeru,life,7,8\n,,,\nData from database: "
             "WDI,,,\n",
             "unit,geo,X2000,X2001\ngdp,Chad,1,2\ngdp,Peru,3,4\nlife,Chad,5,6\nlife,Peru,7,8\nmass,Chad,0,"
             "0\nmass,Peru,0,0\ngdp,Togo,,\nlife,Togo,,\ngdp,Mali,,\n",
             "country,year,variable,value\nChad,2000,gdp,1\nChad,2001,gdp,2\nPeru,2000,gdp,3\nPeru,2001,gdp,"
             "4\n"
             "Chad,2000,life,5\nChad,2001,life,6\nPeru,2000,life,7\nPeru,2001,life,8\n",
         }) {
        CAPTURE(std::string(text));
        const PointFrames data = frames_from(text);
        CHECK(summary(data) == points);
        CHECK(data.x_title == "gdp");
        CHECK(frames_from(text, {.x = "life", .y = "gdp"}).observations[0].place == DVec2(5, 1));
    }
    const Source gdp{"gdp.csv", "country,2000,2001\nChad,1,2\nPeru,3,4\n"};
    for (const char* life : {"name,2001,2000\nPeru,8,7\nChad,6,5\n",
                             "Entity,Year,life\nPeru,2000,7\nPeru,2001,8\nChad,2000,5\nChad,2001,6\n"}) {
        const PointFrames data = join_point_frames({gdp, {"life.csv", life}}, {});
        CHECK(summary(data) == points);
        CHECK(data.y_title == "life");
    }
    CHECK_FAILS(frames_from(gdp.text), "needs two indicators");
    CHECK(frames_from(gdp.text, {.x = "2000", .y = "2001"}).observations[1].place == DVec2(3, 4));
}

TEST_CASE("a column is the points' id only if it has each point once in a step") {
    const PointFrames birds = frames_from(
        "species,year,bill,wing\nAdelie,2007,1,2\nAdelie,2007,3,4\nGentoo,2008,5,6\nGentoo,2008,7,8\n");
    CHECK(birds.ids.size() == 4);
    CHECK(birds.x_title == "bill");
    CHECK(frames_from("name,firm,year,x,y\n,a,1,1,1\n,a,2,2,2\n,b,1,3,3\n,b,2,4,4\n").ids == Names{"a", "b"});
}

TEST_CASE("a matrix or a list of neighbours is a graph") {
    for (const char* text :
         {",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0\n", "\"a\" \"b\" \"c\"\n\"a\" 0 1 1\n\"b\" 1 0 0\n\"c\" 1 0 0\n",
          "a,b,c\n0,1,1\n1,0,0\n1,0,0\n", "a: b c\nb: a\nc: a\n", "a b c\nb\nc\n",
          R"({"a":["b","c"],"b":["a"],"c":["a"]})", "node,neighbours\na,\"b;c\"\nb,a\nc,a\n"})
        CHECK_MESSAGE((edges_in(text) == Names{"a-b", "a-c"}), std::string(text));
    CHECK(edges_in(";a;b;c\na;;2,5;\nb;;;1\nc;3;;\n") == Names{"a>b:2.5", "b>c", "c>a:3"});
    CHECK(edges_in("0 1 0\n1 0 1\n0 1 0\n") == Names{"1-2", "2-3"});
    CHECK(edges_in("1 2 5\n2 3 6\n3 1 7\n") == Names{"1-2:5", "2-3:6", "3-1:7"}); // Square, but no matrix.
}

TEST_CASE("an edge's ends are not the row's number, and can be named") {
    for (const char* text :
         {",one,other\n0,a,b\n1,b,c\n", "id,one,other\n1,a,b\n2,b,c\n", "kind,one,other\nx,a,b\ny,b,c\n",
          "Friends,,\nSource,Target,Weight\na,b,1\nb,c,1"})
        CHECK_MESSAGE((edges_in(text) == Names{"a-b", "b-c"}), std::string(text));
    CHECK(edges_in("p,q,r\na,b,c\nd,e,f\n", {.source = "r", .target = "p"}) == Names{"c-a", "f-d"});
    CHECK_FAILS(edges_in("p,q\na,b\n", {.source = "p", .target = "z"}), "--target");
    CHECK(edges_in("source,target\n1,2.0\n2,3.0\n3,1.0\n").size() == 3);
    CHECK(parse_graph({"g", "source,target\n1,2.0\n2,3.0\n3,1.0\n"}, std::nullopt, {}).ids.size() == 3);
}

TEST_CASE("the two ends of an edge may be different kinds of thing") {
    const std::string text = "reader,book\n1,1\n1,2\n2,1\n";
    std::string notes;
    edges_in(text, test::noting(notes));
    CHECK_HOLDS(notes, "--two-mode");
    CHECK(edges_in(text, {.two_mode = true}) ==
          Names{"reader 1-book 1", "reader 1-book 2", "reader 2-book 1"});
}

TEST_CASE("the key of a table of nodes is the column that covers the edges' ends") {
    const Graph graph =
        parse_graph({"g", "source,target\nZRH,GVA\n"},
                    Source{"n", "id,name,iata,gates\n1,Kloten,ZRH,60\n2,Cointrin,GVA,30\n"}, {});
    CHECK(graph.ids == Names{"ZRH", "GVA"});
    CHECK(find_attribute(graph.attributes, "gates", "", "").numbers == std::vector<double>{60, 30});
}

TEST_CASE("GraphML's strings are no measures, even if they look like numbers") {
    const Graph graph =
        parse_graph({"g", R"(<graphml><key id="z" for="node" attr.name="post" attr.type="string"/>
        <key id="a" for="node" attr.name="age" attr.type="int"/><graph>
        <node id="p"><data key="z">01067</data><data key="a">5</data></node>
        <node id="q"><data key="z">80331</data><data key="a">9</data></node><edge source="p" target="q"/></graph></graphml>)"},
                    std::nullopt, {});
    const Attribute& post = find_attribute(graph.attributes, "post", "", "");
    CHECK(post.texts == Names{"01067", "80331"});
    CHECK((post.codes || !post.numeric()));
    CHECK(find_attribute(graph.attributes, "age", "", "").numbers == std::vector<double>{5, 9});
    CHECK_FALSE(find_attribute(graph.attributes, "age", "", "").codes);
}

TEST_CASE("a filter on a graph takes out edges, or nodes with their edges") {
    const std::string edges = "source,target,weight\na,b,5\nb,c,1\nc,d,7\n";
    CHECK(edges_in(edges, {.where = {"weight > 2"}}) == Names{"a-b:5", "c-d:7"});
    CHECK(edges_in(edges, {.where = {"team != blue"}}, "id,team\na,red\nb,red\nc,red\nd,blue\n") ==
          Names{"a-b:5", "b-c"});
    CHECK_FAILS(edges_in(edges, {.where = {"nosuch = 1"}}), "nosuch");
}

TEST_CASE("numbered runs that follow each other in time are a point each") {
    CHECK(test::frames_from(
              "run,time,x,y\n1,1,0.5,1.5\n1,2,1.5,1.5\n2,3,4.5,1.5\n2,4,5.5,2.5\n3,5,7.5,3.5\n3,6,8.5,1.5\n")
              .ids == test::Names{"1", "2", "3"});
}
