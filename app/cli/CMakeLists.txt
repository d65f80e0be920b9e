find_package(CLI11 REQUIRED)

add_executable(prumo-cli)
prumo_add_main(prumo-cli)

# Everything but main() is a library, so that tests run commands without starting a process.
prumo_add_library(cli . GLUE PUBLIC prumo_api PRIVATE prumo_render CLI11::CLI11)
target_link_libraries(prumo-cli PRIVATE prumo_cli)
