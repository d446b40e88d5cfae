option(PANEL_WITH_ZXING "Read barcodes in pictures (zxing-cpp)" ON)

panel_library(label FAST DEPENDS panel-spec panel-image)

if(PANEL_WITH_ZXING)
  pkg_check_modules(ZXING REQUIRED IMPORTED_TARGET zxing)
  target_link_libraries(panel-label PRIVATE PkgConfig::ZXING)
  # ZX_USE_UTF8 makes version 1.4 give text as later versions do.
  set_source_files_properties(barcode.cpp PROPERTIES COMPILE_DEFINITIONS "PANEL_WITH_ZXING;ZX_USE_UTF8"
                              SKIP_PRECOMPILE_HEADERS ON)
endif()
