# Installing, and the Debian package.
include(GNUInstallDirs)
install(TARGETS binduel)
install(FILES desktop/binduel.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES desktop/binduel.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES desktop/binduel.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES icons/binduel.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(DIRECTORY lessons streams DESTINATION ${CMAKE_INSTALL_DATADIR}/binduel)
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/binduel)
install(FILES ../README.md ../LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/binduel)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME binduel)
set(CPACK_PACKAGE_CONTACT "The BinDuel project")
set(CPACK_PACKAGE_DESCRIPTION "Play the adversary against semi-online algorithms for hierarchical extensible
bin packing and early work, replay lower-bound proofs, and export figures.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What no linker sees: the window system plugins, and the fonts of the screen and of figures.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core, fonts-cmu, fonts-lmodern")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, shared-mime-info, hicolor-icon-theme")
include(CPack)
