find_library(FDT_LIBRARY NAMES libfdt.a fdt REQUIRED)
panel_library(timing DEPENDS panel-source PRIVATE ${FDT_LIBRARY})
