# What `cmake --install` and the .deb hold beside the tools, specs and man pages.

get_property(tools GLOBAL PROPERTY PANEL_TOOLS)
set(completions ${PROJECT_SOURCE_DIR}/cmake/completions)

# One script serves every tool, since it asks the tool for its options. bash-completion finds it by name.
foreach(tool ${tools})
  install(FILES ${completions}/panel-tools.bash RENAME ${tool}
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endforeach()
set(PANEL_ZSH_DIR ${CMAKE_INSTALL_DATADIR}/zsh/site-functions CACHE STRING "Where zsh completions go")
install(FILES ${completions}/panel-tools.zsh RENAME _panel-tools DESTINATION ${PANEL_ZSH_DIR})

install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES LICENSE RENAME copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR} USE_SOURCE_PERMISSIONS)
# Those link to the man pages by their sources.
install(DIRECTORY man DESTINATION ${CMAKE_INSTALL_DOCDIR} FILES_MATCHING PATTERN *.scd)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The panel-tools developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The first reads a datasheet's PDF, and the second sigrok's archives.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "poppler-utils, libzip4 | libzip4t64 | libzip5")
set(CPACK_PACKAGE_DESCRIPTION
    "Checks video modes, LVDS data, power sequences, ratings, optics and labels\nagainst a panel's datasheet, and drives a test bench over serial and I2C.")
include(CPack)
