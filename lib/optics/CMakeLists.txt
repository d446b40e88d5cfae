pkg_check_modules(KISSFFT REQUIRED IMPORTED_TARGET kissfft-float)
panel_library(optics DEPENDS panel-spec panel-waveform PRIVATE PkgConfig::KISSFFT)
