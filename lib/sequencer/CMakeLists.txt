panel_library(sequencer DEPENDS panel-drivers panel-power)
