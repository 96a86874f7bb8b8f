# Each module may use only those above it.
set(assets ${PROJECT_SOURCE_DIR}/assets)
file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)

convoy_module(core PUBLIC glm::glm PRIVATE TBB::tbb)
convoy_module(data USES core)
convoy_module(io USES data PRIVATE Iconv::Iconv pugixml::pugixml nlohmann_json::nlohmann_json PkgConfig::md ZLIB::ZLIB)
convoy_module(scene USES data)
convoy_module(methods/routeflow USES scene PRIVATE box2d::box2d hwy::hwy nanoflann::nanoflann)
convoy_module(methods/rhombus USES scene)
convoy_module(methods/nlpc USES scene)
convoy_module(methods/geotopo USES scene)
convoy_module(metrics USES scene)
convoy_module(render USES scene PUBLIC convoy_glad PRIVATE OpenGL::EGL PkgConfig::stb)
convoy_module(export USES render PRIVATE Threads::Threads nlohmann_json::nlohmann_json PkgConfig::stb)
convoy_module(app USES io routeflow rhombus nlpc geotopo metrics export
              PRIVATE CLI11::CLI11 glfw nlohmann_json::nlohmann_json PkgConfig::imgui Threads::Threads
                      ${CMAKE_DL_LIBS})

# Highway has this source include itself.
set_source_files_properties(methods/routeflow/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

convoy_embed(io ${assets}/storms.csv ${assets}/gapminder.csv ${assets}/miserables.json ${assets}/countries.geojson)
convoy_embed(render ${shaders} ${CONVOY_FONT})

# What programs link: <convoy/convoy.hpp> and all that it names.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/api/convoy)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/convoy.hpp ${PROJECT_BINARY_DIR}/include/api/convoy/convoy.hpp SYMBOLIC)
add_library(convoy_api INTERFACE)
target_include_directories(convoy_api INTERFACE ${PROJECT_BINARY_DIR}/include/api)
target_link_libraries(convoy_api INTERFACE convoy_app)
add_library(convoy::convoy ALIAS convoy_api)
