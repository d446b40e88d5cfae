panel_library(simulator DEPENDS panel-transport panel-image panel-optics panel-power panel-timing)
