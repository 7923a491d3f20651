# Windows has no shared place for libraries, so an installation carries Qt and the compiler's run time.

install(PROGRAMS $<TARGET_FILE:fillscope-console> DESTINATION .)
install(IMPORTED_RUNTIME_ARTIFACTS Qt6::Core Qt6::Gui Qt6::Widgets RUNTIME DESTINATION .)

function(install_qt_plugins folder)
    foreach(plugin IN LISTS ARGN)
        if(TARGET Qt6::${plugin})
            install(FILES $<TARGET_FILE:Qt6::${plugin}> DESTINATION lib/qt/${folder})
        endif()
    endforeach()
endfunction()
install_qt_plugins(platforms QWindowsIntegrationPlugin)
install_qt_plugins(imageformats QJpegPlugin QGifPlugin)
install(FILES packaging/windows/qt.conf DESTINATION .)

# Qt's own dialogs. Catalogues are the same for every system.
find_path(QT_CATALOGUES qtbase_es.qm REQUIRED NO_CMAKE_FIND_ROOT_PATH
    HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS} ${QT_HOST_PATH}/share/qt6/translations)
file(GLOB catalogues ${QT_CATALOGUES}/qtbase_es.qm ${QT_CATALOGUES}/qtbase_pt*.qm)
install(FILES ${catalogues} DESTINATION lib/qt/translations)

find_file(RUNTIME_libarchive NAMES libarchive.dll archive.dll REQUIRED NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
    HINTS ${LibArchive_INCLUDE_DIRS}/../bin)
install(FILES ${RUNTIME_libarchive} DESTINATION .)

if(MINGW)
    cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
    foreach(library libstdc++-6 libgcc_s_seh-1 libwinpthread-1)
        find_file(RUNTIME_${library} ${library}.dll REQUIRED NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
            HINTS ${compiler_folder} ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
        install(FILES ${RUNTIME_${library}} DESTINATION .)
    endforeach()
else()
    set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION .)
    include(InstallRequiredSystemLibraries)
endif()

install(FILES LICENSE DESTINATION licences RENAME fillscope.txt)
install(DIRECTORY docs/ DESTINATION docs)
