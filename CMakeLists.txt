cmake_minimum_required(VERSION 3.22)
project(Fillscope VERSION 0.1.0 LANGUAGES CXX)

option(FILLSCOPE_LINT "Run clang-tidy on each file and treat compiler warnings as errors" OFF)
option(FILLSCOPE_BENCH "Build the benchmarks, which need Google Benchmark, Cairo and OpenCV" OFF)
option(FILLSCOPE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(FILLSCOPE_FUZZ "Build the fuzzers, which need Clang" OFF)
option(BUILD_TESTING "Build the test suites" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

if(NOT CMAKE_SYSTEM_NAME MATCHES "^(Linux|Windows)$")
    message(FATAL_ERROR "Fillscope runs on Linux and Windows. Another system needs a folder of its own in app/platform.")
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets LinguistTools)
find_package(hwy CONFIG REQUIRED)
find_package(LibArchive REQUIRED)

# Where things lie below the build folder or an installation, whose layouts are the same.
if(WIN32)
    # Whoever opens the zip sees the program at once.
    set(FILLSCOPE_BIN_DIR .)
    set(FILLSCOPE_PREFIX_FROM_BIN .)
else()
    set(FILLSCOPE_BIN_DIR bin)
    set(FILLSCOPE_PREFIX_FROM_BIN ..)
endif()
set(FILLSCOPE_PLUGIN_DIR lib/fillscope/plugins)
set(FILLSCOPE_RUNNER_DIR lib/fillscope/runners)

include(cmake/BuildSettings.cmake)
include(cmake/FillscopePlugin.cmake)
include(cmake/PluginKit.cmake)

add_subdirectory(libfill)
add_subdirectory(plugins)
if(FILLSCOPE_SANITIZE)
    # The loops that need optimising are all above, and the rest compiles in a third of the time without it.
    add_compile_options(-O0)
endif()
add_subdirectory(app)

include(cmake/Install.cmake)
include(cmake/Package${CMAKE_SYSTEM_NAME}.cmake)

if(FILLSCOPE_FUZZ OR FILLSCOPE_LINT)
    add_subdirectory(tests/fuzz)
endif()
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
