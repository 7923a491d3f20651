# The installed tree has the build folder's layout, and finds its parts by relative paths, so it can be moved.
# Translations, examples and the plugin template are compiled into the program.

install(TARGETS fillscope fillscope-worker fill
    RUNTIME DESTINATION ${FILLSCOPE_BIN_DIR} LIBRARY DESTINATION lib ARCHIVE DESTINATION lib)
install(DIRECTORY libfill/include/fill DESTINATION include)
install(FILES cmake/FillscopeConfig.cmake cmake/FillscopePlugin.cmake DESTINATION lib/cmake/Fillscope)
