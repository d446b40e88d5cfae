panel_library(power FAST DEPENDS panel-spec panel-waveform)
