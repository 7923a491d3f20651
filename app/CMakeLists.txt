# Each folder is a library, and the links below are the only dependencies between them.
function(fillscope_add_part name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h)
    add_library(app-${name} STATIC ${sources})
    target_link_libraries(app-${name} PUBLIC fill-internals ${ARGN})
endfunction()

fillscope_add_part(runner)
fillscope_add_part(language)
fillscope_add_part(examples)
fillscope_add_part(figure Qt6::Svg)
fillscope_add_part(kit app-runner app-figure)
fillscope_add_part(grading app-runner app-figure app-kit LibArchive::LibArchive)
if(FILLSCOPE_SANITIZE)
    # It simulates thousands of fills.
    target_compile_options(app-grading PRIVATE -O1)
endif()
fillscope_add_part(practice app-runner app-figure)
fillscope_add_part(identify app-runner)
fillscope_add_part(cli app-grading app-identify app-practice app-language app-examples)
fillscope_add_part(window app-grading app-identify app-practice app-language app-examples Qt6::Widgets)

file(GLOB catalogues CONFIGURE_DEPENDS ../translations/*.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent)
qt_add_resources(app-language catalogues PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

file(GLOB templates CONFIGURE_DEPENDS ../plugins/template/*.in)
qt_add_resources(app-kit templates PREFIX /template BASE ../plugins/template FILES ${templates})
set_source_files_properties(../plugins/runners/java/Fillscope.java PROPERTIES QT_RESOURCE_ALIAS runner.java.in)
qt_add_resources(app-kit java-runner PREFIX /template FILES ../plugins/runners/java/Fillscope.java)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    find_library(SECCOMP_LIBRARY seccomp REQUIRED)
    target_link_libraries(app-runner PRIVATE ${SECCOMP_LIBRARY})
endif()
target_compile_definitions(app-runner PRIVATE
    FILLSCOPE_PLUGIN_DIR="${FILLSCOPE_PLUGIN_DIR}" FILLSCOPE_RUNNER_DIR="${FILLSCOPE_RUNNER_DIR}")
qt_add_resources(app-window icon PREFIX / BASE ../packaging FILES ../packaging/org.fillscope.Fillscope.svg)
target_precompile_headers(app-window PRIVATE <QtWidgets> <libfill/run/run.h>)
target_precompile_headers(app-runner PRIVATE <QtCore> <libfill/run/run.h>)
target_precompile_headers(app-grading PRIVATE <QtCore> <libfill/run/run.h>)
target_precompile_headers(app-figure PRIVATE <QtGui> <libfill/run/run.h>)
target_precompile_headers(app-cli PRIVATE <QtGui> <libfill/run/run.h>)

add_executable(fillscope main.cpp)
target_link_libraries(fillscope PRIVATE app-cli app-window)
target_compile_definitions(fillscope PRIVATE FILLSCOPE_VERSION="${PROJECT_VERSION}")

add_executable(fillscope-worker worker/main.cpp)
target_link_libraries(fillscope-worker PRIVATE app-runner)

# A plugin that was built elsewhere finds the shared library only because it is loaded already.
foreach(host fillscope fillscope-worker)
    target_link_libraries(${host} PRIVATE fill)
    target_link_options(${host} PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--no-as-needed>)
endforeach()
add_dependencies(fillscope fillscope-worker all-plugins)
