find_package(benchmark REQUIRED)
find_path(CAIRO_INCLUDE cairo.h PATH_SUFFIXES cairo REQUIRED)
find_path(OPENCV_INCLUDE opencv2/imgproc.hpp PATH_SUFFIXES opencv4 REQUIRED)
find_path(AGG_INCLUDE agg_basics.h PATH_SUFFIXES agg2 REQUIRED)

add_executable(fill-bench fill_bench.cpp peers.cpp scenes.cpp)
target_include_directories(fill-bench SYSTEM PRIVATE ${CAIRO_INCLUDE} ${OPENCV_INCLUDE} ${AGG_INCLUDE})
target_link_libraries(fill-bench PRIVATE app-runner benchmark::benchmark hwy::hwy cairo opencv_core opencv_imgproc)

add_executable(window-bench window_bench.cpp scenes.cpp)
target_link_libraries(window-bench PRIVATE test-support)

add_executable(program-bench program_bench.cpp scenes.cpp)
target_link_libraries(program-bench PRIVATE test-support)

add_custom_target(benchmarks DEPENDS fill-bench window-bench program-bench fillscope)
