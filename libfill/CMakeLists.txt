file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)

# The program links all of it.
add_library(fill-internals STATIC ${sources})
set_target_properties(fill-internals PROPERTIES AUTOMOC OFF)
target_include_directories(fill-internals PUBLIC ${PROJECT_SOURCE_DIR} include)
target_link_libraries(fill-internals PUBLIC Qt6::Gui PRIVATE hwy::hwy)
set_source_files_properties(canvas/pixel_kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# Plugins see include/ alone, and link a library that has only what is declared there.
add_library(fill SHARED $<TARGET_OBJECTS:fill-internals>)
add_library(Fillscope::fill ALIAS fill)
set_target_properties(fill PROPERTIES SOVERSION 1 AUTOMOC OFF WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_compile_features(fill PUBLIC cxx_std_20)
target_include_directories(fill PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(fill PUBLIC Qt6::Core PRIVATE Qt6::Gui hwy::hwy)

set_target_properties(fill PROPERTIES ARCHIVE_OUTPUT_DIRECTORY ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})

if(NOT MSVC)
    set(symbols ${CMAKE_CURRENT_SOURCE_DIR}/public_symbols.map)
    target_compile_options(fill-internals PRIVATE
        "$<$<PLATFORM_ID:Linux>:-fno-semantic-interposition;-ffunction-sections>")
    target_link_options(fill PRIVATE LINKER:--version-script=${symbols} LINKER:--gc-sections)
    set_target_properties(fill PROPERTIES LINK_DEPENDS ${symbols})
endif()
