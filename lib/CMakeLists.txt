# Each folder names those that it uses; docs/architecture.md has the layers.
# Two come first, since the others share their precompiled headers.
file(GLOB parts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
list(PREPEND parts core/CMakeLists.txt spec/CMakeLists.txt)
list(REMOVE_DUPLICATES parts)
foreach(part ${parts})
  get_filename_component(folder ${part} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
