# The shipped sources are compiled in as text. A run parses only the one that it uses.
file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/specs/sources/*.yaml)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
install(FILES ${files} DESTINATION ${CMAKE_INSTALL_DATADIR}/panel-tools/specs/sources)
foreach(file ${files})
  get_filename_component(name ${file} NAME_WE)
  file(READ ${file} text)
  string(APPEND rows "{\"${name}\", R\"yaml(${text})yaml\"},\n")
endforeach()
file(CONFIGURE OUTPUT built_in_sources.inc CONTENT "@rows@" @ONLY)

panel_library(source DEPENDS panel-spec)
target_include_directories(panel-source PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
