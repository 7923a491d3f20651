find_package(Qt6 REQUIRED COMPONENTS Test)

# A suite spends its time in the program, and compiles in half the time unoptimised.
set(unoptimised $<IF:$<BOOL:${MSVC}>,/Od,-O0> $<$<BOOL:${MINGW}>:-Wa,-mbig-obj>)

string(TOLOWER ${CMAKE_SYSTEM_NAME} system)
file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h support/${system}/*.cpp)
add_library(test-support STATIC ${support})
target_link_libraries(test-support PUBLIC app-cli app-window Qt6::Test)
target_compile_definitions(test-support PUBLIC
    SOURCE_DIR="${PROJECT_SOURCE_DIR}" TEST_PLUGIN_DIR="${CMAKE_CURRENT_BINARY_DIR}/plugins")
target_compile_options(test-support PRIVATE ${unoptimised})
target_precompile_headers(test-support PRIVATE <QtTest> <QtWidgets> <libfill/run/run.h>)
add_dependencies(test-support fillscope)

# Each file in a folder of fixtures/plugins is a plugin, and each folder is built into its own.
file(GLOB fixtures CONFIGURE_DEPENDS fixtures/plugins/*/*.cpp)
foreach(source IN LISTS fixtures)
    cmake_path(GET source STEM name)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    fillscope_add_plugin(${name} ${source})
    set_target_properties(${name} PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/plugins/${folder})
    if(FILLSCOPE_SANITIZE)
        # Their faults are the point, and must happen as they would for a student.
        target_compile_options(${name} PRIVATE -fno-sanitize=all)
    endif()
    list(APPEND fixture_targets ${name})
endforeach()

add_subdirectory(fixtures/release-1)
list(APPEND fixture_targets released-everything released-layouts)

# Each *_test.cpp is a suite. They lie beside the program, where they find the worker and the plugins.
file(GLOB_RECURSE suites CONFIGURE_DEPENDS *_test.cpp)
foreach(source IN LISTS suites)
    cmake_path(GET source STEM name)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE test-support)
    target_compile_options(${name} PRIVATE ${unoptimised})
    target_precompile_headers(${name} REUSE_FROM test-support)
    add_dependencies(${name} ${fixture_targets})
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 1800)
endforeach()
file(GLOB claims CONFIGURE_DEPENDS plugins/claims/*.cpp plugins/claims/*.h)
target_sources(reasons_test PRIVATE ${claims})
target_sources(typed_text_test PRIVATE libfill/spellings.cpp)
target_link_libraries(vector_targets_test PRIVATE hwy::hwy)

if(FILLSCOPE_BENCH)
    add_subdirectory(bench)
endif()
