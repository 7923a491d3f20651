# find_package(Fillscope) gives a plugin project the target Fillscope::fill and fillscope_add_plugin().
# Paths are relative to this file, so it works from a build folder and from an installation that was moved.

include(CMakeFindDependencyMacro)
find_dependency(Qt6 6.4 COMPONENTS Core)

if(NOT TARGET Fillscope::fill)
    get_filename_component(_fillscope_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
    find_library(Fillscope_LIBRARY fill PATHS "${_fillscope_prefix}/lib" NO_DEFAULT_PATH REQUIRED)
    add_library(Fillscope::fill UNKNOWN IMPORTED)
    set_target_properties(Fillscope::fill PROPERTIES
        IMPORTED_LOCATION "${Fillscope_LIBRARY}"
        INTERFACE_INCLUDE_DIRECTORIES "${_fillscope_prefix}/include"
        INTERFACE_COMPILE_FEATURES cxx_std_20
        INTERFACE_LINK_LIBRARIES Qt6::Core)
endif()

include("${CMAKE_CURRENT_LIST_DIR}/FillscopePlugin.cmake")
