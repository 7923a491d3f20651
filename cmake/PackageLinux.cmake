# What a desktop needs to show the program, and the .deb.

install(FILES packaging/org.fillscope.Fillscope.desktop DESTINATION share/applications)
install(FILES packaging/org.fillscope.Fillscope.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES packaging/org.fillscope.Fillscope.xml DESTINATION share/mime/packages)
install(FILES packaging/org.fillscope.Fillscope.metainfo.xml DESTINATION share/metainfo)
install(FILES packaging/fillscope.1 DESTINATION share/man/man1)
install(FILES LICENSE DESTINATION share/doc/fillscope RENAME copyright)
install(DIRECTORY docs/ DESTINATION share/doc/fillscope)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME fillscope)
set(CPACK_PACKAGE_CONTACT "The Fillscope contributors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "compare fill algorithms pixel by pixel")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Runs scanline and seed fills side by side, steps through them, and explains\nevery pixel on which they differ. It also grades students' plugins.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so cannot be found by looking at the binaries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "bubblewrap, python3, cmake, make, g++, qt6-base-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "nodejs, default-jdk-headless")
set(CPACK_STRIP_FILES ON)
include(CPack)
