find_package(CLI11 REQUIRED)

# Everything but main() is a library, so that tests run commands without starting a process.
prumo_add_library(cli framework PUBLIC prumo_api PRIVATE prumo_render CLI11::CLI11)
prumo_add_sources(prumo_cli arguments commands import)
prumo_precompile(prumo_cli)

add_executable(prumo-cli main.cpp)
prumo_add_sources(prumo-cli)
target_link_libraries(prumo-cli PRIVATE prumo_cli Qt6::Widgets)
