file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)

add_library(fill SHARED ${sources})
add_library(Fillscope::fill ALIAS fill)
set_target_properties(fill PROPERTIES SOVERSION 1 AUTOMOC OFF WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_compile_features(fill PUBLIC cxx_std_20)
target_link_libraries(fill PUBLIC Qt6::Core PRIVATE Qt6::Gui hwy::hwy)
set_source_files_properties(canvas/pixel_kernels.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
target_precompile_headers(fill PRIVATE <QtCore> <QImage> <algorithm> <variant>)

# Plugins see include/ alone. The other folders are for the program, which links fill-internals.
target_include_directories(fill
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    PRIVATE ${PROJECT_SOURCE_DIR})

add_library(fill-internals INTERFACE)
target_include_directories(fill-internals INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(fill-internals INTERFACE fill Qt6::Gui)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_compile_options(fill PRIVATE -fno-semantic-interposition)
endif()
