#include "support.hpp"

#include "cli/invocation.hpp"
#include "document/history.hpp"
#include "document/project.hpp"

#include <nlohmann/json.hpp>

#include <iostream>

using namespace convoy;
using test::Names;
using test::run_convoy;

namespace {

std::string output_for(Names arguments, const std::string& name) {
    const test::Scratch scratch;
    arguments.insert(arguments.end(), {"-o", scratch / name});
    const test::RunResult result = run_convoy(arguments);
    REQUIRE_MESSAGE(result.status == 0, result.err);
    return test::read_file(scratch / name);
}

Names with(Names arguments, const Names& more) {
    arguments.insert(arguments.end(), more.begin(), more.end());
    return arguments;
}

} // namespace

TEST_CASE("a project gives the same trace and the same picture, also after its folder moves") {
    const test::Scratch scratch;
    std::filesystem::create_directories(scratch / "talk/data");
    for (const char* name : {"storms.csv", "gapminder.csv", "miserables.json", "countries.geojson"})
        std::filesystem::copy(test::project_file("assets") / name, scratch / "talk/data");
    const std::string data = scratch / "talk/data/";
    const Names look{
        "--theme", "light", "--title", "-<a> & \"b\"", "--camera=-0.1,0.05,1.5", "--hide", "legend",
        "--fps",   "4",     "--at",    "1.5"};
    const std::vector<Names> calls{
        {"routes", data + "storms.csv", "--eta", "0.00123456789", "--color", "wind", "--groups", "5",
         "--regroup", "Katrina 2005=Alone", "--group-names", "Alone=Katrina", "--moves=-33.4:36.1:-35:45",
         "--bounds=-100,5,-10,50"},
        {"scatter", data + "gapminder.csv", "--x", "life_expectancy", "--y", "fertility", "--color", "none",
         "--avoid", "--seed", "7", "--to", "1965"},
        {"graph", data + "miserables.json", "--flip", "degree", "--follow", "Valjean", "--compare", "basic"},
        {"geotopo", data + "storms.csv", "--regions", data + "countries.geojson", "--only",
         "Katrina 2005,Rita 2005", "--moves", "United States of America:0.1:0"}};
    std::vector<std::string> pictures;
    std::vector<std::string> traces;
    for (const Names& call : calls) {
        REQUIRE(run_convoy(with(with(call, look), {"--save", scratch / ("talk/" + call[0] + ".convoy")}))
                    .status == 0);
        pictures.push_back(output_for(with(call, look), "still.svg"));
        if (traces.size() < 2)
            traces.push_back(output_for(with(call, look), "trace.json"));
    }
    std::filesystem::rename(scratch / "talk", scratch / "moved");
    for (std::size_t i = 0; i < calls.size(); ++i) {
        CAPTURE(calls[i][0]);
        const Names open{"open", scratch / ("moved/" + calls[i][0] + ".convoy")};
        CHECK((output_for(open, "still.svg") == pictures[i]));
        CHECK((i >= traces.size() || output_for(open, "trace.json") == traces[i]));
    }
    CHECK((output_for({"open", "--avoid=off", scratch / "moved/scatter.convoy"}, "trace.json") != traces[1]));
}

TEST_CASE("each project of version 1 opens with all its settings") {
    for (const std::string name : {"", "/routes", "/flights", "/scatter", "/graph", "/geotopo"}) {
        CAPTURE(name);
        const test::Scratch scratch;
        const std::string fixture = test::project_file("tests/fixtures/project-v1" + name + ".convoy");
        const test::RunResult result = run_convoy({"open", fixture, "--save", scratch / "again.convoy"});
        REQUIRE_MESSAGE(result.status == 0, result.err);
        CHECK(result.err.find("changed") == std::string::npos);
        CHECK(result.err.find("--") == std::string::npos); // No setting had to be passed over.
        const auto stored = nlohmann::json::parse(test::read_file(fixture));
        const auto saved = nlohmann::json::parse(test::read_file(scratch / "again.convoy"));
        REQUIRE(stored["settings"].size() > 30);
        for (const auto& setting : stored["settings"].items())
            CHECK(saved["settings"][setting.key()] == setting.value());
        // Version 1 knew no gaps, and gave all numbers a ramp.
        CHECK(saved["settings"].value("max-gap", "none") == "none");
        CHECK(saved["settings"]["color-scale"] == "by-type");
    }
}

TEST_CASE("the settings and edits in projects of version 1 keep their meaning") {
    const auto open = [](const std::string& name) {
        return Names{"open", test::project_file("tests/fixtures/project-v1" + name + ".convoy")};
    };
    const auto report = [&](const std::string& name) {
        return nlohmann::json::parse(run_convoy(with(open(name), {"--report"})).out);
    };
    CHECK((output_for(with(open(""), {"--hold", "0"}), "trace.json") ==
           output_for({"routes", test::project_file("tests/fixtures/ferries.csv"), "--method", "straight",
                       "--fps", "3", "--duration", "1"},
                      "trace.json")));
    CHECK(report("/flights")["bounds"] == nlohmann::json{-126, 23, -65, 50});
    CHECK(report("/scatter")["points"] == 62 * 2);
    CHECK((output_for(with(open("/scatter"), {"--avoid=off"}), "trace.json") ==
           output_for(with(open("/scatter"), {"--avoid=off", "--exact"}), "trace.json")));
    CHECK((output_for(with(open("/scatter"), {"--avoid=off"}), "trace.json") !=
           output_for(with(open("/scatter"), {"--avoid=off", "--exact=off"}), "trace.json")));
    CHECK(report("/scatter")["views"][1] ==
          nlohmann::json{{"name", "1990"}, {"x", "fertility"}, {"y", "life_expectancy"}});
    CHECK(report("/graph")["axes"] == nlohmann::json{"pagerank", "degree", "clustering"});
    CHECK(report("/geotopo")["objects"] == 2);
    int through_target = 0; // Of the stored move.
    const auto trace = nlohmann::json::parse(output_for(with(open("/routes"), {"--fps", "1"}), "trace.json"));
    for (const nlohmann::json& object : trace["objects"])
        for (const nlohmann::json& place : object["route"])
            through_target +=
                std::hypot(place[0].get<double>() + 33, place[1].get<double>() - 42) < 1e-3 ? 1 : 0;
    CHECK(through_target > 0);
    CHECK((output_for(open("/geotopo"), "still.svg") !=
           output_for(with(open("/geotopo"), {"--moves", ""}), "still.svg")));
}

TEST_CASE("a changed or missing input, a newer version and damage are said plainly") {
    const test::Scratch scratch;
    const std::string project = scratch / "p.convoy";
    REQUIRE(run_convoy({"routes", scratch.write("in.csv", "x,y\n0,0\n1,1\n"), "--save", project}).status ==
            0);
    const auto stored = nlohmann::ordered_json::parse(test::read_file(project));
    CHECK(stored["files"][0]["path"] == "in.csv");
    CHECK(stored["files"][0]["sha256"] == test::shell(scratch, "sha256sum in.csv").substr(0, 64));

    static_cast<void>(scratch.write("in.csv", "x,y\n0,0\n2,1\n"));
    const test::RunResult changed = run_convoy({"open", project, "--report"});
    CHECK(changed.status == 0);
    CHECK_HOLDS(changed.err, "in.csv has changed since it was saved");

    std::filesystem::rename(scratch / "in.csv", scratch / "new.csv");
    const test::RunResult missing = run_convoy({"open", project, "--report"});
    CHECK(missing.status == 1);
    CHECK_HOLDS(missing.err, "in.csv is missing");
    CHECK(run_convoy({"open", project, scratch / "new.csv", "--report"}).status == 0);

    const auto refusal = [&](const char* key, const nlohmann::ordered_json& value) {
        nlohmann::ordered_json edited = stored;
        edited[nlohmann::ordered_json::json_pointer(key)] = value;
        const test::RunResult result =
            run_convoy({"open", scratch.write("q.convoy", edited.dump()), "--report"});
        CHECK(result.status == 1);
        return result.err;
    };
    CHECK_HOLDS(refusal("/version", 2), "q.convoy: this project is of version 2, from a newer Convoy");
    CHECK_HOLDS(refusal("/command", "sankey"), "no command \"sankey\"");
    CHECK_HOLDS(refusal("/settings/alpha", -1), "q.convoy: --alpha takes 0 to 100");
    CHECK_HOLDS(refusal("/settings/output", "x.mp4"), "no setting \"output\"");
    CHECK_HOLDS(refusal("/files", 3), "damaged");
}

TEST_CASE("the command line of a document gives that document, whatever its text holds") {
    const test::Scratch scratch;
    const std::string file =
        scratch.write("it's $(a) [b,c].csv",
                      "id,kind,t,x,y\na,p,0,0,0\na,p,1,1,1\nb,q,0,1,0\nb,q,1,0,1\nc,p,0,2,2\nd,q,1,3,3\n");
    const Names call{"scatter",        file, "--title=-it's \"$HOME\"; `x`", "--color", "none", "--avoid",
                     "--camera=-1,0,2"};
    const Invocation parsed = parse_arguments(call, std::cout);
    Progress progress;
    parsed.document->load(progress, false);
    const std::string line = command_line(*parsed.document);
    CHECK(line.find("--alpha") == std::string::npos);
    test::shell(scratch, line + " -o copy.svg");
    CHECK((test::read_file(scratch / "copy.svg") == output_for(call, "still.svg")));
}

TEST_CASE("a new edit ends what could be redone") {
    const auto state = [](const char* value) { return Settings{{"alpha", value}}; };
    History history(state("1"));
    for (const char* value : {"2", "2", "3"})
        history.record(state(value));
    CHECK(history.undo() == state("2"));
    CHECK(history.undo() == state("1"));
    CHECK_FALSE(history.can_undo());
    CHECK(history.redo() == state("2"));
    history.record(state("4"));
    CHECK_FALSE(history.can_redo());
    CHECK(history.undo() == state("2"));
}
