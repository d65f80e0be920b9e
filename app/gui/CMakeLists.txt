add_executable(prumo WIN32)
prumo_add_sources(prumo .)
target_link_libraries(prumo PRIVATE prumo_window)
