panel_library(pattern FAST DEPENDS panel-spec panel-image)
