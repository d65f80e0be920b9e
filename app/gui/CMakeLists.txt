add_executable(prumo WIN32)
prumo_add_main(prumo)

# Everything but main() is a library, so that tests build the same window.
prumo_add_library(window . GLUE PUBLIC prumo_views)
prumo_run_moc(prumo_window)
target_link_libraries(prumo PRIVATE prumo_window)
