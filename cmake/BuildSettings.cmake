# Compiler settings and the layout of the build tree, for every target of this project.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTOMOC_COMPILER_PREDEFINES OFF)
set(CMAKE_LINK_DEPENDS_NO_SHARED ON)

# Most of the time goes on Qt's headers, so files are compiled in batches that read them once.
option(CMAKE_UNITY_BUILD "Compile files in batches" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 28)

# With a generator expression in it, Visual Studio adds no folder for the configuration.
cmake_path(SET programs NORMALIZE ${PROJECT_BINARY_DIR}/${FILLSCOPE_BIN_DIR})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY $<1:${programs}>)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/lib>)

set(CMAKE_INSTALL_RPATH "$ORIGIN/../lib")

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    add_compile_options(
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
        -Woverloaded-virtual -Wnon-virtual-dtor -Wimplicit-fallthrough
        # Designated initialisers leave fields at their defaults on purpose.
        -Wno-missing-field-initializers)
endif()

if(WIN32)
    # GDI has functions named Polygon and Rectangle.
    add_compile_definitions(NOGDI NOMINMAX WIN32_LEAN_AND_MEAN)
endif()
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # On Windows GCC keeps AVX values on a stack that it has not aligned for them (its bug 54412).
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-muse-unaligned-vector-move>)
endif()

if(FILLSCOPE_SANITIZE OR FILLSCOPE_FUZZ)
    set(sanitizers -fsanitize=address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all)
    add_compile_options(${sanitizers} -O1 -g1 -fno-omit-frame-pointer $<$<BOOL:${FILLSCOPE_FUZZ}>:-fsanitize=fuzzer-no-link>)
    add_compile_definitions(FILLSCOPE_SANITIZED _GLIBCXX_ASSERTIONS)
    add_link_options(${sanitizers})
endif()

if(FILLSCOPE_LINT)
    # As a build step, clang-tidy runs in parallel and only on the files that changed.
    find_program(CLANG_TIDY NAMES clang-tidy-16 REQUIRED)
    set(CMAKE_CXX_CLANG_TIDY ${CLANG_TIDY} --quiet --config-file=${PROJECT_SOURCE_DIR}/.clang-tidy)
    set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
    # One finding must not keep the targets that depend on it from being checked.
    set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
    add_compile_options(-Werror)
endif()
