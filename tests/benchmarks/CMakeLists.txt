find_package(benchmark REQUIRED)

add_executable(core_benchmarks ../support/sections.cpp)
prumo_add_sources(core_benchmarks core)
target_link_libraries(core_benchmarks PRIVATE prumo_api benchmark::benchmark_main)
target_compile_definitions(core_benchmarks PRIVATE PRUMO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_executable(ui_benchmarks)
prumo_add_sources(ui_benchmarks ui)
target_link_libraries(ui_benchmarks PRIVATE prumo_window prumo_cli benchmark::benchmark)
prumo_link_optimised_first(ui_benchmarks render)
target_compile_definitions(ui_benchmarks PRIVATE PRUMO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
