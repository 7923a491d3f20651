# What several plugins have in common is compiled into each of them.
file(GLOB shared CONFIGURE_DEPENDS shared/*.cpp shared/*.h)
add_library(plugin-shared STATIC ${shared})
set_target_properties(plugin-shared PROPERTIES AUTOMOC OFF CXX_VISIBILITY_PRESET hidden)
target_include_directories(plugin-shared PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(plugin-shared PUBLIC Fillscope::fill)
target_precompile_headers(plugin-shared PRIVATE <fill/algorithm.h> <fill/convention.h>)

set(plugins
    scanline-aet scanline-naive scanline-intersections scanline-parity scanline-priority scanline-fast
    rectangle point-test qt-painter
    boundary-4 boundary-8 flood-4 flood-8 span-fill span-seed)

foreach(plugin IN LISTS plugins)
    file(GLOB sources CONFIGURE_DEPENDS ${plugin}/*.cpp ${plugin}/*.h)
    fillscope_add_plugin(${plugin} ${sources})
    target_link_libraries(${plugin} PRIVATE plugin-shared)
    target_precompile_headers(${plugin} REUSE_FROM plugin-shared)
    set_target_properties(${plugin} PROPERTIES LIBRARY_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/${FILLSCOPE_PLUGIN_DIR}>
        INSTALL_RPATH "$ORIGIN/../..")
endforeach()
install(TARGETS ${plugins} LIBRARY DESTINATION ${FILLSCOPE_PLUGIN_DIR})

target_link_libraries(qt-painter PRIVATE Qt6::Gui)
target_link_libraries(span-fill PRIVATE hwy::hwy)
set_source_files_properties(span-fill/matching.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)

add_custom_target(all-plugins DEPENDS ${plugins})
add_subdirectory(runners)
