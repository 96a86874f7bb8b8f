#pragma once

#include <convoy/io/source.hpp>
#include <convoy/io/times.hpp>

#include <string>
#include <vector>

namespace convoy {

/// How to read a file. A column left empty is guessed from the names and the values.
struct ReadOptions {
    std::string id;                         ///< The column that tells objects apart; "none" for one object.
    std::string x;                          ///< The column of x or longitude; "FROM,TO" for a row per trip.
    std::string y;                          ///< The column of y or latitude, likewise.
    std::string time;                       ///< The column that orders fixes; "none" for the file's order.
    DateOrder dates = DateOrder::from_data; ///< Settles dates such as 01/02/2024.
    std::string encoding;          ///< One of iconv's names; UTF-8, UTF-16 and Windows-1252 need none.
    std::vector<std::string> only; ///< The ids to keep; all if empty.
    NoteSink note;                 ///< Told what was guessed or left out.
};

} // namespace convoy
