# A subfolder with a CMakeLists.txt of its own is a separate target, for what needs a heavy library.
# The static library where there is one: most runs use a built-in spec, and should not pay to load it.
find_library(YAML_CPP_LIBRARY NAMES libyaml-cpp.a yaml-cpp REQUIRED)
find_package(Threads REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
panel_library(io FAST SOURCES ${sources} DEPENDS panel-core PRIVATE ${YAML_CPP_LIBRARY} Threads::Threads)

file(GLOB parts CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(part ${parts})
  get_filename_component(folder ${part} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
