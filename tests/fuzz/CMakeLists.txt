# The targets are a library, so that an ordinary test replays the corpus with any compiler.
prumo_add_library(fuzz_targets targets SOLVER PUBLIC prumo_api PRIVATE PkgConfig::libzip)

if(PRUMO_FUZZ)
    file(GLOB corpora CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/corpus" corpus/*)
    add_custom_target(fuzzers)
    foreach(name IN LISTS corpora)
        add_executable(fuzz-${name} fuzzer_main.cpp)
        target_compile_definitions(fuzz-${name} PRIVATE PRUMO_FUZZ_TARGET="${name}")
        target_link_libraries(fuzz-${name} PRIVATE prumo_fuzz_targets)
        target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
        add_dependencies(fuzzers fuzz-${name})
    endforeach()
else()
    # Compiled though not linked, so that warnings and lint cover it.
    add_library(fuzzer_main OBJECT fuzzer_main.cpp)
    prumo_add_sources(fuzzer_main)
    target_compile_definitions(fuzzer_main PRIVATE PRUMO_FUZZ_TARGET="none")
endif()
