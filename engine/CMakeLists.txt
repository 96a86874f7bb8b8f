# Each module may use only those above it.
convoy_module(core PUBLIC glm::glm PRIVATE TBB::tbb)
convoy_module(platform/graphics USES core PRIVATE Fontconfig::Fontconfig)
convoy_module(platform USES core)
convoy_module(data USES core)
convoy_module(synthetic USES data)

convoy_module(io/text USES platform PRIVATE Iconv::Iconv ZLIB::ZLIB)
convoy_module(io/formats USES io/text data PUBLIC nlohmann_json::nlohmann_json pugixml::pugixml PRIVATE PkgConfig::md)
convoy_module(io/table USES io/formats)
convoy_module(io/readers USES io/table)

convoy_module(scene USES data)
convoy_module(metrics USES scene)
convoy_module(render USES scene platform/graphics PUBLIC convoy_glad PRIVATE OpenGL::EGL PkgConfig::stb)
convoy_module(export USES render platform PRIVATE Threads::Threads nlohmann_json::nlohmann_json PNG::PNG)

convoy_module(methods/routeflow USES scene PRIVATE box2d::box2d hwy::hwy nanoflann::nanoflann)
convoy_module(methods/rhombus USES scene)
convoy_module(methods/nlpc USES scene)
convoy_module(methods/geotopo USES scene)
convoy_module(solve USES io/readers methods/routeflow methods/rhombus methods/nlpc methods/geotopo)
convoy_module(app USES solve metrics export synthetic
              PRIVATE CLI11::CLI11 glfw PkgConfig::imgui Threads::Threads ${CMAKE_DL_LIBS})
convoy_write_layers(${PROJECT_BINARY_DIR}/layers.cmake)

target_compile_definitions(convoy_app PRIVATE CONVOY_VERSION="${PROJECT_VERSION}")

# Highway has this source include itself.
set_source_files_properties(methods/routeflow/bundling/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB samples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/*.csv ${PROJECT_SOURCE_DIR}/assets/*json)
file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
convoy_embed(io/readers ${samples})
convoy_embed(render ${shaders} ${CONVOY_FONT})

convoy_library(solvers convoy-solvers solve)
convoy_library(convoy convoy app)
target_link_libraries(convoy_lib_convoy PUBLIC convoy_lib_solvers)

# For this project's own programs: every module and header, linked statically.
add_library(convoy_engine INTERFACE)
target_link_libraries(convoy_engine INTERFACE convoy_app)
