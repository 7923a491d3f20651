# fillscope_add_plugin(<target> <source>...)
#
# Builds a fill algorithm as <target>.so (.dll on Windows), ready for Fillscope to load.
# A source NAME_LANG.ts is compiled beside it, where Fillscope finds it if the plugin is NAME.so.
function(fillscope_add_plugin target)
    set(sources ${ARGN})
    set(catalogues ${ARGN})
    list(FILTER sources EXCLUDE REGEX "\\.ts$")
    list(FILTER catalogues INCLUDE REGEX "\\.ts$")
    if(catalogues)
        find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
        qt_add_translation(compiled ${catalogues})
    endif()

    add_library(${target} MODULE ${sources} ${compiled})
    target_link_libraries(${target} PRIVATE Fillscope::fill)
    set_target_properties(${target} PROPERTIES AUTOMOC ON PREFIX "" CXX_VISIBILITY_PRESET hidden)
    # Told that this is C++20, Qt 6.4's moc reads <concepts> and can fail on it.
    set_target_properties(${target} PROPERTIES AUTOMOC_COMPILER_PREDEFINES OFF)
    if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
        # A huge local array then faults at the end of the stack, where it is known for an overflow.
        target_compile_options(${target} PRIVATE -fstack-clash-protection)
        # A function that is declared but never written fails the build, not the load.
        target_link_options(${target} PRIVATE LINKER:--no-undefined)
    endif()
endfunction()
