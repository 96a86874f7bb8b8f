cmake_minimum_required(VERSION 3.25)
project(convoy VERSION 0.1.0 LANGUAGES C CXX)

option(CONVOY_TESTS "Build the tests and the benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(CONVOY_WERROR "Treat compiler warnings as errors" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(cmake/targets.cmake)
include(third_party/libraries.cmake)

add_subdirectory(engine)
add_subdirectory(demos)
if(CONVOY_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
