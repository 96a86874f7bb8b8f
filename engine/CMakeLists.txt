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
convoy_module(solve USES io routeflow rhombus nlpc geotopo)
convoy_module(metrics USES scene)
convoy_module(render USES scene PUBLIC convoy_glad PRIVATE Fontconfig::Fontconfig OpenGL::EGL PkgConfig::stb)
convoy_module(export USES render PRIVATE Threads::Threads nlohmann_json::nlohmann_json PNG::PNG)
convoy_module(app USES solve metrics export
              PRIVATE CLI11::CLI11 glfw nlohmann_json::nlohmann_json PkgConfig::imgui Threads::Threads
                      ${CMAKE_DL_LIBS})

target_compile_definitions(convoy_app PRIVATE CONVOY_VERSION="${PROJECT_VERSION}")

# Highway has this source include itself.
set_source_files_properties(methods/routeflow/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

convoy_embed(io ${assets}/storms.csv ${assets}/gapminder.csv ${assets}/miserables.json ${assets}/countries.geojson
             ${assets}/us-flights.csv)
convoy_embed(render ${shaders} ${CONVOY_FONT})

convoy_library(solvers core data io scene routeflow rhombus nlpc geotopo solve)
convoy_library(convoy metrics render export app)
target_link_libraries(convoy_lib_convoy PUBLIC convoy_lib_solvers)
set_target_properties(convoy_lib_solvers PROPERTIES OUTPUT_NAME convoy-solvers)
set_target_properties(convoy_lib_convoy PROPERTIES OUTPUT_NAME convoy)

# convoy.hpp, and all that it includes.
set(CONVOY_PUBLIC_HEADERS
    convoy solvers app/show export/write render/painter render/shot solve/solve
    core/error core/parameter core/polyline core/ragged core/vec
    data/attribute data/graph data/point_frames data/projection data/regions data/trajectories
    io/read_floor_plan io/read_graph io/read_options io/read_point_frames io/read_trajectories io/source
    methods/geotopo/params methods/nlpc/params methods/rhombus/params methods/routeflow/params
    scene/color scene/look scene/sample scene/scene)
foreach(header IN LISTS CONVOY_PUBLIC_HEADERS)
  set(link ${PROJECT_BINARY_DIR}/include/public/convoy/${header}.hpp)
  cmake_path(GET link PARENT_PATH folder)
  file(MAKE_DIRECTORY ${folder})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${header}.hpp ${link} SYMBOLIC)
endforeach()
set(CONVOY_PUBLIC_HEADERS ${CONVOY_PUBLIC_HEADERS} PARENT_SCOPE)

# For this project's own programs: every module and header, linked statically.
add_library(convoy_engine INTERFACE)
target_include_directories(convoy_engine INTERFACE ${PROJECT_BINARY_DIR}/include/public)
target_link_libraries(convoy_engine INTERFACE convoy_app)
