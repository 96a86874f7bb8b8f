# Warnings and floating-point rules for every target that holds Convoy's own code.
function(convoy_flags target)
  # Without fused multiply-adds, arithmetic rounds alike on every processor.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wshadow -ffp-contract=off -fno-math-errno
                                           -fno-semantic-interposition
                                           $<$<BOOL:${CONVOY_WERROR}>:-Werror>)
endfunction()

# convoy_module(<folder> [USES <folder>...] [PUBLIC <library>...] [PRIVATE <library>...])
#
# Makes a static library of the sources under engine/<folder>, except those of modules declared before it.
# The module io/text is the target convoy_io_text. It may include the headers of the modules under USES, and of
# those that they use; check_layers.cmake holds it to that.
function(convoy_module folder)
  cmake_parse_arguments(arg "" "" "USES;PUBLIC;PRIVATE" ${ARGN})
  string(MAKE_C_IDENTIFIER convoy_${folder} target)
  set(engine ${PROJECT_SOURCE_DIR}/engine)

  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${engine} ${engine}/${folder}/*.cpp)
  get_property(earlier GLOBAL PROPERTY CONVOY_MODULES)
  foreach(module IN LISTS earlier)
    if(module MATCHES "^${folder}/")
      list(FILTER sources EXCLUDE REGEX "^${module}/")
    endif()
  endforeach()
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} PUBLIC ${engine} ${engine}/include)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_link_libraries(${target} PUBLIC ${arg_PUBLIC} PRIVATE fmt::fmt ${arg_PRIVATE})
  convoy_flags(${target})

  set(visible ${folder})
  foreach(module IN LISTS arg_USES)
    string(MAKE_C_IDENTIFIER convoy_${module} used)
    get_target_property(more ${used} CONVOY_VISIBLE)
    list(APPEND visible ${more})
    target_link_libraries(${target} PUBLIC ${used})
  endforeach()
  list(REMOVE_DUPLICATES visible)
  set_target_properties(${target} PROPERTIES CONVOY_VISIBLE "${visible}")
  set_property(GLOBAL APPEND PROPERTY CONVOY_MODULES ${folder})
endfunction()

# convoy_command(<command> <method> [<library>...])
#
# Makes the modules methods/<method> and commands/<command>. The second defines `Command <command>_command()`.
function(convoy_command command method)
  convoy_module(methods/${method} USES scene PRIVATE ${ARGN})
  convoy_module(commands/${command} USES commands/common methods/${method})
  set_property(GLOBAL APPEND PROPERTY CONVOY_COMMANDS ${command})
endfunction()

# Makes the module commands, which lists all that convoy_command() has registered.
function(convoy_command_registry)
  get_property(commands GLOBAL PROPERTY CONVOY_COMMANDS)
  foreach(command IN LISTS commands)
    string(APPEND declarations "Command ${command}_command();\n")
    string(APPEND calls "${command}_command(), ")
  endforeach()
  list(TRANSFORM commands PREPEND commands/)
  convoy_module(commands USES ${commands})
  configure_file(commands/registry.cpp.in registry.cpp @ONLY)
  target_sources(convoy_commands PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/registry.cpp)
endfunction()

# Writes the table that check_layers.cmake reads: each module, and the modules whose headers it may include.
function(convoy_write_layers file)
  get_property(modules GLOBAL PROPERTY CONVOY_MODULES)
  set(table "set(modules ${modules})\n")
  foreach(module IN LISTS modules)
    string(MAKE_C_IDENTIFIER convoy_${module} target)
    get_target_property(visible ${target} CONVOY_VISIBLE)
    string(APPEND table "set(visible_from_${module} ${visible})\n")
  endforeach()
  file(WRITE ${file} "${table}")
endfunction()

# convoy_library(<name> <file name> <module>...)
#
# Makes convoy::<name>, a shared library of those modules for other programs. It exports only what the public
# headers mark with CONVOY_API, so those programs may have a glad and a Dear ImGui of their own.
function(convoy_library name file_name)
  set(target convoy_lib_${name})
  add_library(${target} SHARED)
  add_library(convoy::${name} ALIAS ${target})
  foreach(module IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER convoy_${module} part)
    target_sources(${target} PRIVATE $<TARGET_OBJECTS:${part}>)
    target_link_libraries(${target} PRIVATE ${part})
  endforeach()
  target_link_libraries(${target} PUBLIC glm::glm)
  target_link_options(${target} PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/engine/include>)
  # Structs may gain fields in any release, so programs are linked to one.
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} OUTPUT_NAME ${file_name} LINKER_LANGUAGE CXX
                                             SOVERSION ${PROJECT_VERSION})
endfunction()

# convoy_embed(<module> <file>...)
#
# Compiles files into a module. <embedded_<module>.hpp> declares, for a file a-b.c, the function
# `std::string_view convoy::embedded::a_b_c()`, and lists all by their names in <module>_files.
function(convoy_embed module)
  string(MAKE_C_IDENTIFIER ${module} module)
  set(folder ${PROJECT_BINARY_DIR}/embedded/${module})
  set(declarations "")
  set(list "")
  foreach(file IN LISTS ARGN)
    cmake_path(GET file FILENAME name)
    string(MAKE_C_IDENTIFIER ${name} symbol)
    string(TOLOWER ${symbol} symbol)
    string(APPEND declarations "std::string_view ${symbol}();\n")
    string(APPEND list "std::pair{std::string_view(\"${name}\"), &${symbol}},\n")
    add_custom_command(
      OUTPUT ${folder}/${symbol}.cpp
      COMMAND ${CMAKE_COMMAND} -DINPUT=${file} -DSYMBOL=${symbol} -DOUTPUT=${folder}/${symbol}.cpp
              -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
      DEPENDS ${file} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
      VERBATIM)
    target_sources(convoy_${module} PRIVATE ${folder}/${symbol}.cpp)
    set_source_files_properties(${folder}/${symbol}.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  endforeach()
  file(CONFIGURE OUTPUT ${folder}/embedded_${module}.hpp
       CONTENT "#pragma once\n#include <array>\n#include <string_view>\n#include <utility>\n\
namespace convoy::embedded {\n${declarations}inline constexpr std::array ${module}_files{\n${list}};\n}\n")
  target_include_directories(convoy_${module} PRIVATE ${folder})
endfunction()
