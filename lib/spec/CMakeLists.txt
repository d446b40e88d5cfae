# The shipped specs are compiled in, already parsed: a copied binary works, and starts in a millisecond.
add_executable(embed-specs ${PROJECT_SOURCE_DIR}/cmake/embed-specs.cpp)
target_link_libraries(embed-specs PRIVATE panel-io)

file(GLOB specs CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/specs/*.yaml)
file(GLOB linux_specs CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/specs/linux/*.yaml)
set(embedded ${PROJECT_SOURCE_DIR}/specs/releases.txt ${specs} ${linux_specs})
add_custom_command(OUTPUT built_in_specs.cpp COMMAND embed-specs built_in_specs.cpp ${embedded}
                   DEPENDS embed-specs ${embedded})
set_source_files_properties(built_in_specs.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
install(FILES ${specs} DESTINATION ${CMAKE_INSTALL_DATADIR}/panel-tools/specs)
install(FILES ${linux_specs} DESTINATION ${CMAKE_INSTALL_DATADIR}/panel-tools/specs/linux)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
panel_library(spec SOURCES ${sources} ${CMAKE_CURRENT_BINARY_DIR}/built_in_specs.cpp DEPENDS panel-io)
