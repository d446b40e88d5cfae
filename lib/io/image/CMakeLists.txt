option(PANEL_WITH_PNG "Read and write PNG pictures (libpng)" ON)
option(PANEL_WITH_JPEG "Read JPEG pictures (libjpeg)" ON)

panel_library(image FAST DEPENDS panel-io)

foreach(codec PNG JPEG)
  if(PANEL_WITH_${codec})
    find_package(${codec} REQUIRED)
    target_link_libraries(panel-image PRIVATE ${codec}::${codec})
    string(TOLOWER ${codec} name)
    set_source_files_properties(formats/${name}.cpp PROPERTIES COMPILE_DEFINITIONS PANEL_WITH_${codec}
                                SKIP_PRECOMPILE_HEADERS ON)
  endif()
endforeach()
