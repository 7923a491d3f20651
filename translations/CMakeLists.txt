# The catalogues are compiled into the program. "./dev translate" brings them up to date with the code.
file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent)

add_library(translations STATIC)
set_target_properties(translations PROPERTIES AUTOMOC OFF LINKER_LANGUAGE CXX)
target_link_libraries(translations PRIVATE Qt6::Core)
qt_add_resources(translations catalogues PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
target_link_libraries(app-language PUBLIC translations)
