pkg_check_modules(HWY REQUIRED IMPORTED_TARGET libhwy)
panel_library(lvds FAST DEPENDS panel-timing panel-pattern PRIVATE PkgConfig::HWY)
# Highway compiles this file once for each instruction set, by having it include itself.
set_source_files_properties(codec/vector.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON
                            COMPILE_OPTIONS $<$<NOT:$<CONFIG:Release>>:-O1>)  # its intrinsics need the optimiser
