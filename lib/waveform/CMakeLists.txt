panel_library(waveform FAST DEPENDS panel-io PRIVATE ${CMAKE_DL_LIBS})

# libzip is loaded only when an archive is read. It brings libcrypto, which would double each tool's start.
pkg_check_modules(LIBZIP REQUIRED libzip)
get_filename_component(libzip ${LIBZIP_LINK_LIBRARIES} REALPATH)
string(REGEX MATCH "libzip\\.so\\.[0-9]+" libzip ${libzip})
target_include_directories(panel-waveform SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIRS})
set_source_files_properties(binary/archive.cpp PROPERTIES COMPILE_DEFINITIONS PANEL_LIBZIP="${libzip}"
                            SKIP_PRECOMPILE_HEADERS ON)
