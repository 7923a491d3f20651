# Compiler settings and the layout of the build tree, for every target of this project.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTOMOC_COMPILER_PREDEFINES OFF)
set(CMAKE_LINK_DEPENDS_NO_SHARED ON)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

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
    # Most of the time goes on Qt's headers, so files are checked in batches that read them once.
    set(CMAKE_UNITY_BUILD ON)
    set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
endif()
