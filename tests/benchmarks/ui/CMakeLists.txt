find_package(benchmark REQUIRED)

add_executable(ui_benchmarks)
prumo_add_sources(ui_benchmarks .)
target_link_libraries(ui_benchmarks PRIVATE prumo_window benchmark::benchmark)
