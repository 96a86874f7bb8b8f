add_executable(convoy convoy.cpp)
target_link_libraries(convoy PRIVATE convoy_engine)
convoy_flags(convoy)

foreach(method routes scatter graph geotopo)
  add_executable(convoy_${method}_demo ${method}.cpp)
  target_link_libraries(convoy_${method}_demo PRIVATE convoy::convoy)
  convoy_flags(convoy_${method}_demo)
endforeach()
