# tests/FOLDER/*.cpp tests lib/FOLDER; tests/cli/*.bats runs the tools; tests/bench/*.cpp are benchmarks.
find_package(doctest QUIET)
if(NOT doctest_FOUND)
  add_custom_target(tests COMMAND ${CMAKE_COMMAND} -E echo "the tests need doctest: run scripts/setup"
                          COMMAND ${CMAKE_COMMAND} -E false)
  return()
endif()

add_custom_target(tests)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test-support STATIC ${support})
set_target_properties(test-support PROPERTIES UNITY_BUILD OFF)
target_include_directories(test-support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test-support PUBLIC doctest::doctest panel-spec)
target_compile_definitions(test-support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
# Tests are compiled far more often than they are slow.
target_compile_options(test-support PUBLIC -O0)
target_precompile_headers(test-support PRIVATE ${PANEL_COMMON_HEADERS} <ostream> <random> <doctest/doctest.h>)
set_source_files_properties(support/main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

# tests/limits takes the shipped specs through every domain that judges them.
add_library(panel-limits INTERFACE)
target_link_libraries(panel-limits INTERFACE panel-optics panel-power panel-ratings panel-timing)

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
foreach(folder ${folders})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(sources AND TARGET panel-${folder})
    add_executable(test-${folder} ${sources})
    target_link_libraries(test-${folder} PRIVATE test-support panel-${folder})
    target_precompile_headers(test-${folder} REUSE_FROM test-support)
    add_dependencies(tests test-${folder})
    add_test(NAME ${folder} COMMAND test-${folder})
  endif()
endforeach()

add_subdirectory(fuzz)

# bench/FOLDER.cpp measures lib/FOLDER.
add_custom_target(benchmarks)
add_dependencies(tests benchmarks)
file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
foreach(source ${benchmarks})
  get_filename_component(folder ${source} NAME_WE)
  add_executable(bench-${folder} ${source})
  target_link_libraries(bench-${folder} PRIVATE panel-${folder})
  target_precompile_headers(bench-${folder} REUSE_FROM panel-spec)
  add_dependencies(benchmarks bench-${folder})
endforeach()

file(GLOB scripts CONFIGURE_DEPENDS cli/*.bats)
foreach(script ${scripts})
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME cli/${name} COMMAND bats ${script})
  set_tests_properties(cli/${name} PROPERTIES ENVIRONMENT PANEL_BUILD=${PROJECT_BINARY_DIR})
endforeach()

foreach(check options examples)
  add_test(NAME docs/${check}
           COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/docs/${check}.py ${PROJECT_BINARY_DIR}/bin)
endforeach()
