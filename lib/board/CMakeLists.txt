panel_library(board DEPENDS panel-timing)
