panel_library(lot DEPENDS panel-report PRIVATE panel-optics)
