if(WIN32)
    set(other_system linux)
else()
    set(other_system windows)
endif()

# It is built with the first part, and serves them all.
set(precompiled <QCoreApplication> <QDir> <QJsonArray> <QJsonDocument> <QJsonObject> <QPainter> <QProcess>
    <QRegularExpression> <libfill/run/run.h> <random> <ranges>)

# Each folder is a library, and the links below are the only dependencies between them.
function(fillscope_add_part name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h)
    list(FILTER sources EXCLUDE REGEX "/platform/${other_system}/")
    add_library(app-${name} STATIC ${sources})
    target_link_libraries(app-${name} PUBLIC fill-internals ${ARGN})
    # Only the window has signals.
    set_target_properties(app-${name} PROPERTIES AUTOMOC OFF)
    if(name STREQUAL "platform")
        target_precompile_headers(app-${name} PRIVATE ${precompiled})
    else()
        target_precompile_headers(app-${name} REUSE_FROM app-platform)
    endif()
endfunction()

fillscope_add_part(platform)
fillscope_add_part(runner app-platform)
fillscope_add_part(language)
fillscope_add_part(examples)
fillscope_add_part(lesson)
fillscope_add_part(figure app-lesson)
fillscope_add_part(web app-figure app-language)
fillscope_add_part(kit app-runner app-figure)
fillscope_add_part(grading app-runner app-figure app-kit LibArchive::LibArchive)
if(FILLSCOPE_SANITIZE)
    # It simulates thousands of fills.
    target_compile_options(app-grading PRIVATE -O1)
    set_target_properties(app-grading PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
endif()
fillscope_add_part(practice app-runner app-figure)
fillscope_add_part(identify app-runner)
fillscope_add_part(cli app-web app-grading app-identify app-practice app-language app-examples)
fillscope_add_part(window app-web app-grading app-identify app-practice app-language app-examples Qt6::Widgets)

set_target_properties(app-window PROPERTIES AUTOMOC ON)

if(CMAKE_CXX_FLAGS_RELEASE MATCHES "-O2")
    # These spend their time in Qt and in the other parts, and so they compile a fifth sooner.
    foreach(part cli examples identify kit language practice web window)
        target_compile_options(app-${part} PRIVATE $<$<CONFIG:Release>:-O1>)
    endforeach()
endif()

file(GLOB catalogues CONFIGURE_DEPENDS ../translations/*.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent)
qt_add_resources(app-language catalogues PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

file(GLOB templates CONFIGURE_DEPENDS ../plugins/template/*.in)
qt_add_resources(app-kit templates PREFIX /template BASE ../plugins/template FILES ${templates})
set_source_files_properties(../plugins/runners/java/Fillscope.java PROPERTIES QT_RESOURCE_ALIAS runner.java.in)
qt_add_resources(app-kit java-runner PREFIX /template FILES ../plugins/runners/java/Fillscope.java)

file(GLOB page CONFIGURE_DEPENDS web/page/*)
qt_add_resources(app-web page PREFIX / BASE web FILES ${page})

if(WIN32)
    target_link_libraries(app-platform PRIVATE psapi shell32 LibArchive::LibArchive)
else()
    find_library(SECCOMP_LIBRARY seccomp REQUIRED)
    target_link_libraries(app-platform PRIVATE ${SECCOMP_LIBRARY})
    # A worker starts sooner without libarchive, so the one file that needs it is kept apart.
    target_include_directories(app-platform SYSTEM PRIVATE ${LibArchive_INCLUDE_DIRS})
    set_source_files_properties(platform/linux/archive_names.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
string(REGEX MATCH "^[0-9]+" compiler_version ${CMAKE_CXX_COMPILER_VERSION})
target_compile_definitions(app-runner PRIVATE
    FILLSCOPE_PREFIX_FROM_BIN="${FILLSCOPE_PREFIX_FROM_BIN}" FILLSCOPE_PLUGIN_DIR="${FILLSCOPE_PLUGIN_DIR}"
    FILLSCOPE_RUNNER_DIR="${FILLSCOPE_RUNNER_DIR}"
    FILLSCOPE_COMPILER="$<IF:$<BOOL:${MINGW}>,MinGW,${CMAKE_CXX_COMPILER_ID}> ${compiler_version}")
qt_add_resources(app-window icon PREFIX / BASE ../packaging FILES ../packaging/org.fillscope.Fillscope.png)

function(fillscope_add_program name source)
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES AUTOMOC OFF)
    target_link_libraries(${name} PRIVATE ${ARGN})
    target_precompile_headers(${name} REUSE_FROM app-platform)
    target_compile_definitions(${name} PRIVATE FILLSCOPE_VERSION="${PROJECT_VERSION}")
    if(WIN32)
        target_sources(${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/fillscope.rc)
        target_link_options(${name} PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>)
    else()
        # A plugin that was built elsewhere finds the shared library only because it is loaded already.
        target_link_libraries(${name} PRIVATE fill)
        target_link_options(${name} PRIVATE LINKER:--no-as-needed)
    endif()
endfunction()

fillscope_add_program(fillscope main.cpp app-cli app-window)
fillscope_add_program(fillscope-worker worker/main.cpp app-runner)
if(WIN32)
    configure_file(../packaging/windows/fillscope.rc.in fillscope.rc @ONLY)
    # A double click opens fillscope.exe, with no console. A terminal prefers fillscope.com, and waits for it.
    set_target_properties(fillscope PROPERTIES WIN32_EXECUTABLE ON DISABLE_PRECOMPILE_HEADERS ON)
    fillscope_add_program(fillscope-console main.cpp app-cli app-window)
    set_target_properties(fillscope-console PROPERTIES OUTPUT_NAME fillscope SUFFIX .com IMPORT_SUFFIX .com.lib
        PDB_NAME fillscope-console)
    add_dependencies(fillscope fillscope-console)
endif()
add_dependencies(fillscope fillscope-worker all-plugins)
