# Warnings and floating-point rules for every target that holds Convoy's own code.
function(convoy_flags target)
  # Without fused multiply-adds, scalar and vector kernels round alike on every processor.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wshadow -ffp-contract=off -fno-math-errno
                                           -fno-semantic-interposition
                                           $<$<BOOL:${CONVOY_WERROR}>:-Werror>)
endfunction()

# convoy_module(<folder> [USES <folder>...] [PUBLIC <library>...] [PRIVATE <library>...])
#
# Makes the library convoy_<last part of folder> from the sources in engine/<folder>. Its headers are
# <convoy/<folder>/...>, through an include directory of its own, so a module that includes a header
# of one that it does not list under USES fails to compile.
function(convoy_module folder)
  cmake_parse_arguments(arg "" "" "USES;PUBLIC;PRIVATE" ${ARGN})
  cmake_path(GET folder FILENAME name)
  set(source ${PROJECT_SOURCE_DIR}/engine/${folder})
  set(root ${PROJECT_BINARY_DIR}/include/${name})
  set(link ${root}/convoy/${folder})
  cmake_path(GET link PARENT_PATH parent)
  file(MAKE_DIRECTORY ${parent})
  file(CREATE_LINK ${source} ${link} SYMBOLIC)

  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${source}/*.cpp)
  list(TRANSFORM arg_USES PREPEND convoy_)
  add_library(convoy_${name} STATIC ${sources})
  target_include_directories(convoy_${name} PUBLIC ${root})
  target_compile_features(convoy_${name} PUBLIC cxx_std_20)
  target_link_libraries(convoy_${name} PUBLIC ${arg_USES} ${arg_PUBLIC} PRIVATE fmt::fmt ${arg_PRIVATE})
  set_target_properties(convoy_${name} PROPERTIES CONVOY_LIBRARIES "fmt::fmt;${arg_PUBLIC};${arg_PRIVATE}")
  convoy_flags(convoy_${name})
endfunction()

# convoy_library(<name> <module>...)
#
# Makes convoy::<name>, a shared library of those modules for other programs. They see only the public headers,
# and none of the symbols of glad and Dear ImGui, of which they may have their own.
function(convoy_library name)
  set(target convoy_lib_${name})
  add_library(${target} SHARED)
  add_library(convoy::${name} ALIAS ${target})
  foreach(module IN LISTS ARGN)
    get_target_property(libraries convoy_${module} CONVOY_LIBRARIES)
    target_sources(${target} PRIVATE $<TARGET_OBJECTS:convoy_${module}>)
    target_link_libraries(${target} PRIVATE ${libraries})
  endforeach()
  target_link_libraries(${target} PUBLIC glm::glm)
  target_link_options(${target} PRIVATE LINKER:--exclude-libs,ALL)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include/public>)
  # Structs may gain fields in any release, so programs are linked to one.
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} LINKER_LANGUAGE CXX SOVERSION ${PROJECT_VERSION})
endfunction()

# convoy_embed(<module> <file>...)
#
# Compiles files into a module. <embedded_<module>.hpp> declares, for a file a-b.c, the function
# `std::string_view convoy::embedded::a_b_c()`.
function(convoy_embed module)
  set(folder ${PROJECT_BINARY_DIR}/embedded/${module})
  set(declarations "")
  foreach(file IN LISTS ARGN)
    cmake_path(GET file FILENAME name)
    string(MAKE_C_IDENTIFIER ${name} symbol)
    string(TOLOWER ${symbol} symbol)
    string(APPEND declarations "std::string_view ${symbol}();\n")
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
       CONTENT "#pragma once\n#include <string_view>\nnamespace convoy::embedded {\n${declarations}}\n")
  target_include_directories(convoy_${module} PRIVATE ${folder})
endfunction()
