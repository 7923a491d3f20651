# What a plugin project needs, laid out in the build folder just as in an installation.

file(GLOB headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/libfill/include/fill/*.h)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/fill)
foreach(header IN LISTS headers)
    configure_file(${header} ${PROJECT_BINARY_DIR}/include/fill/ COPYONLY)
endforeach()
foreach(script FillscopeConfig FillscopePlugin)
    configure_file(cmake/${script}.cmake ${PROJECT_BINARY_DIR}/lib/cmake/Fillscope/${script}.cmake COPYONLY)
endforeach()
