panel_library(sheet DEPENDS panel-spec)
