# The runners are not compiled. They are copied to where the program looks for them.
# Java's is part of its template instead.
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} python/*.py javascript/*.js)
foreach(file IN LISTS files)
    set(copy ${PROJECT_BINARY_DIR}/${FILLSCOPE_RUNNER_DIR}/${file})
    add_custom_command(OUTPUT ${copy} DEPENDS ${file}
        COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/${file} ${copy})
    list(APPEND copies ${copy})
    cmake_path(GET file PARENT_PATH folder)
    install(FILES ${file} DESTINATION ${FILLSCOPE_RUNNER_DIR}/${folder})
endforeach()
add_custom_target(runners DEPENDS ${copies})
add_dependencies(all-plugins runners)
