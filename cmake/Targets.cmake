# How every library and tool of the project is compiled.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O1")

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                    -ffunction-sections -fdata-sections)
# A tool loads only the shared libraries that it calls: loading one costs more than most checks.
add_link_options(-Wl,--as-needed -Wl,--gc-sections)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 warns falsely inside std::string and std::optional when it optimises.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
  if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    # It warns of any lookup that is given a temporary key and returns a reference.
    add_compile_options(-Wno-dangling-reference)
  endif()
else()
  # Clang 19 blames us for a deprecated call inside libstdc++ 12's std::stable_sort.
  add_compile_options(-Wno-deprecated-declarations)
endif()
find_program(CCACHE ccache)
if(CCACHE AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  # These two settings are what ccache asks for, to work with precompiled headers.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
  add_compile_options("$<IF:$<CXX_COMPILER_ID:GNU>,-fpch-preprocess,SHELL:-Xclang -fno-pch-timestamp>")
endif()
if(PANEL_WERROR)
  add_compile_options(-Werror)
endif()
if(PANEL_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
  if(NOT PANEL_FUZZ)
    # UBSan's checks on each pointer take a third of the build, and AddressSanitizer finds most of what they would.
    add_compile_options(-fno-sanitize=null,alignment,pointer-overflow,object-size,vptr)
  endif()
endif()
include(CheckLinkerFlag)
check_linker_flag(CXX -static-libstdc++ has_static_runtime)
if(PANEL_SANITIZE OR NOT has_static_runtime)
  set(PANEL_STATIC_RUNTIME OFF)
endif()
if(PANEL_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_link_options(-fsanitize=fuzzer-no-link)
endif()

set(PANEL_COMMON_HEADERS <algorithm> <array> <charconv> <chrono> <cmath> <filesystem> <functional> <map> <memory>
                         <numeric> <optional> <set> <span> <string> <variant> <vector> <fmt/format.h>)

# panel_library(NAME [FAST] [DEPENDS target...] [PRIVATE target...] [SOURCES file...])
#
# One folder of lib/ as the target panel-NAME, built from every .cpp below it unless SOURCES are given.
# Its headers are reached through a directory that holds nothing else, so an #include of a folder
# that is not among the DEPENDS does not compile.
# FAST marks a folder that works through pixels, samples or rows by the million. Only those get -O2, which takes
# nearly twice as long to compile as -O1.
function(panel_library name)
  cmake_parse_arguments(ARG "FAST" "" "DEPENDS;PRIVATE;SOURCES" ${ARGN})
  if(NOT ARG_SOURCES)
    file(GLOB_RECURSE ARG_SOURCES CONFIGURE_DEPENDS *.cpp)
  endif()
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  set(include_dir ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${include_dir})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${include_dir}/${folder} SYMBOLIC)

  add_library(panel-${name} STATIC ${ARG_SOURCES})
  target_include_directories(panel-${name} PUBLIC ${include_dir})
  target_link_libraries(panel-${name} PUBLIC ${ARG_DEPENDS} PRIVATE ${ARG_PRIVATE})
  # GCC 14 takes a precompiled header only at the level of optimisation that it was made with.
  set(precompiler spec)
  if(ARG_FAST)
    set(precompiler core)
    target_compile_options(panel-${name} PRIVATE $<$<CONFIG:Release>:-O2>)
  endif()
  set_property(GLOBAL APPEND PROPERTY PANEL_LIBRARIES panel-${name})
  if(name STREQUAL precompiler)
    target_precompile_headers(panel-${name} PRIVATE ${PANEL_COMMON_HEADERS})
  else()
    target_precompile_headers(panel-${name} REUSE_FROM panel-${precompiler})
  endif()
endfunction()

# panel_tool(NAME library...): build/bin/NAME from tools/NAME.cpp, or from the folder tools/NAME/.
# The target is called tool-NAME, since a library may have the tool's name.
function(panel_tool name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}.cpp ${name}/*.cpp)
  add_executable(tool-${name} ${sources})
  target_link_libraries(tool-${name} PRIVATE panel-cli ${ARGN})
  # zxing-cpp is a shared C++ library, and one program must not hold two runtimes.
  if(PANEL_STATIC_RUNTIME AND NOT panel-label IN_LIST ARGN)
    target_link_options(tool-${name} PRIVATE -static-libstdc++ -static-libgcc)
  endif()
  target_precompile_headers(tool-${name} REUSE_FROM panel-spec)
  set_target_properties(tool-${name} PROPERTIES OUTPUT_NAME ${name}
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  set_property(GLOBAL APPEND PROPERTY PANEL_TOOLS ${name})
  install(TARGETS tool-${name})
endfunction()
