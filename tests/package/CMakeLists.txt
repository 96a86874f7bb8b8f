# Another project, which takes Convoy as its users would. ./run in this folder builds it.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(CONVOY_GIT)
  include(FetchContent)
  FetchContent_Declare(convoy GIT_REPOSITORY ${CONVOY_GIT} GIT_TAG ${CONVOY_TAG})
  FetchContent_MakeAvailable(convoy)
elseif(NOT TARGET convoy::convoy)
  find_package(convoy 0.1 REQUIRED)
endif()

add_executable(solve_only solve_only.cpp)
target_link_libraries(solve_only PRIVATE convoy::solvers)

find_package(OpenGL REQUIRED COMPONENTS EGL OpenGL)
add_executable(own_context own_context.cpp)
target_link_libraries(own_context PRIVATE convoy::convoy OpenGL::EGL OpenGL::OpenGL)
