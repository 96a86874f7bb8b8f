# Writes OUTPUT, a C++ source whose function convoy::embedded::SYMBOL returns the bytes of INPUT.
file(READ ${INPUT} hex HEX)
file(SIZE ${INPUT} size)
string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
file(WRITE ${OUTPUT} "#include <string_view>
namespace convoy::embedded {
std::string_view ${SYMBOL}() { return {\"${escaped}\", ${size}}; }
}
")
