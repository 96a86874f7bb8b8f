#include "io/formats/records.hpp"

#include "core/limits.hpp"
#include "io/formats/json_error.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <utility>

namespace convoy {
namespace {

/// Turns each object that is an item of the first list met into a record; or, for JSON Lines, the whole
/// value.
class RecordBuilder final : public nlohmann::json::json_sax_t {
public:
    RecordBuilder(std::string place, Records& records, bool whole)
        : place_(std::move(place)), records_(records), record_depth_(whole ? 0 : unknown) {}

    bool null() override { return value("", "null"); }
    bool boolean(bool truth) override { return bare_value(truth ? "true" : "false"); }
    bool number_integer(number_integer_t number) override { return bare_value(std::to_string(number)); }
    bool number_unsigned(number_unsigned_t number) override { return bare_value(std::to_string(number)); }
    bool number_float(number_float_t /*number*/, const string_t& text) override { return bare_value(text); }
    bool string(string_t& text) override { return value(trimmed(text), in_list() ? as_json(text) : ""); }
    bool binary(binary_t& /*bytes*/) override { return null(); }

    bool key(string_t& text) override {
        path_.back().key = text;
        return true;
    }
    bool start_object(std::size_t /*size*/) override {
        if (record_depth_ == unknown && !path_.empty() && path_.size() <= 2 && path_.back().list)
            record_depth_ = path_.size();
        if (path_.size() == record_depth_ && ++records_.rows > limits::points)
            throw Error(fmt::format("{}: past the limit of {}", place_, counted(limits::points, "point")));
        return enter(false);
    }
    bool start_array(std::size_t /*size*/) override {
        refuse_if_no_record();
        return enter(true);
    }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }
    bool parse_error(std::size_t /*byte*/, const std::string& /*token*/,
                     const nlohmann::json::exception& cause) override {
        throw json_error(place_, cause);
    }

private:
    static constexpr std::size_t unknown = SIZE_MAX - 1;
    static constexpr std::size_t finished = SIZE_MAX;

    struct Level {
        bool list;
        std::string key;
        std::size_t items = 0;
    };

    /// A list in a record is one cell of JSON. If it is short, each of its items is a cell too.
    struct OpenList {
        std::string text; ///< Empty outside a list.
        std::size_t depth = 0;
        std::size_t most_items = 0;
        std::vector<std::pair<std::string, std::string>> items;
    };
    static constexpr std::size_t most_plain_items = 512;
    static constexpr std::size_t most_nested_items = 32;

    void refuse_if_no_record() const {
        if (path_.size() == record_depth_)
            throw Error(fmt::format("{}: record {} is not an object", place_, records_.rows + 1));
    }

    static std::string as_json(const std::string& text) { return nlohmann::json(text).dump(); }
    [[nodiscard]] bool in_list() const { return !list_.text.empty(); }

    /// The keys and the places in lists that lead from the record to here, with dots between.
    [[nodiscard]] std::string column_name() const {
        std::string name;
        for (std::size_t depth = record_depth_; depth < path_.size(); ++depth)
            name.append(depth > record_depth_ ? "." : "")
                .append(path_[depth].list ? std::to_string(path_[depth].items) : path_[depth].key);
        return name;
    }

    void write_in_list(std::string_view json) {
        list_.text.append(path_.back().items > 0 ? "," : "");
        if (!path_.back().list)
            list_.text.append(as_json(path_.back().key)).append(":");
        list_.text.append(json);
    }

    bool enter(bool list) {
        if (path_.size() == limits::nesting)
            throw Error(fmt::format("{}: past the limit of nesting {} deep", place_, limits::nesting));
        if (in_list()) {
            write_in_list(list ? "[" : "{");
            list_.most_items = most_nested_items;
        } else if (list && record_depth_ < path_.size()) {
            list_ = {"[", path_.size(), most_plain_items, {}};
        }
        path_.push_back({list, {}});
        return true;
    }

    bool leave() {
        if (path_.size() == record_depth_)
            record_depth_ = finished;
        if (in_list())
            list_.text += path_.back().list ? ']' : '}';
        path_.pop_back();
        if (in_list() && path_.size() == list_.depth) {
            for (std::size_t i = 0; i < list_.items.size() && list_.items.size() <= list_.most_items; ++i)
                records_.set(list_.items[i].first, list_.items[i].second);
            records_.set(column_name(), std::exchange(list_.text, ""));
        }
        return next();
    }

    bool next() {
        if (!path_.empty())
            ++path_.back().items;
        return true;
    }

    bool bare_value(std::string_view text) { return value(text, text); }

    bool value(std::string_view text, std::string_view json) {
        refuse_if_no_record();
        if (in_list()) {
            write_in_list(json);
            if (list_.items.size() <= list_.most_items)
                list_.items.emplace_back(column_name(), text);
        } else if (record_depth_ < path_.size()) {
            records_.set(column_name(), text);
        }
        return next();
    }

    std::string place_;
    Records& records_;
    std::size_t record_depth_; ///< How many levels enclose a record.
    std::vector<Level> path_;
    OpenList list_;
};

} // namespace

void for_lines(const Source& source, const std::function<void(std::string, std::string_view)>& visit) {
    std::string_view rest = source.text;
    for (std::size_t number = 1; !rest.empty(); ++number) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        if (first_character(line) != '\0')
            visit(fmt::format("{}: line {}", source.name, number), line);
    }
}

void Records::set(std::size_t row, const std::string& key, std::string_view value) {
    if (text.size() + value.size() > no_index)
        throw Error("the values of this file come to over 4 GiB as a table; split it");
    const auto [entry, is_new] = column_of_.try_emplace(key, to_index(columns.size()));
    if (is_new)
        columns.push_back(key);
    fields.push_back({to_index(row), entry->second, to_index(text.size()), to_index(value.size())});
    text += value;
}

void Records::repeat(std::size_t first, std::size_t count) {
    for (std::size_t i = first; i < first + count; ++i) {
        Field field = fields[i];
        field.row = to_index(rows - 1);
        fields.push_back(field);
    }
}

Records read_json_records(const Source& source, Format format) {
    Records records;
    if (format == Format::json_lines || format == Format::geojson_lines) {
        for_lines(source, [&](std::string place, std::string_view line) {
            RecordBuilder builder(std::move(place), records, true);
            nlohmann::json::sax_parse(line, &builder);
        });
    } else {
        RecordBuilder builder(source.name, records, false);
        nlohmann::json::sax_parse(source.text, &builder);
    }
    if (records.columns.empty())
        throw Error(source.name +
                    R"(: found no records; a table in JSON has the form [{"name": value, ...}, ...])");
    return records;
}

} // namespace convoy
