find_package(Threads REQUIRED)
panel_library(rig DEPENDS panel-sequencer panel-simulator panel-pattern PRIVATE Threads::Threads)
