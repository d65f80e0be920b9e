# Each folder holds what one release offered and stored. Its files are never edited.
foreach(release IN ITEMS 1.0 1.1)
    set(folder "${CMAKE_CURRENT_SOURCE_DIR}/${release}")
    string(MAKE_C_IDENTIFIER "program_for_${release}" program)
    add_executable(${program})
    prumo_add_sources(${program} ${release})
    prumo_set_optimisation(${program} TEST)
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    target_link_libraries(${program} PRIVATE prumo_api)
    add_test(NAME released/${release}/library COMMAND ${program} "${folder}/project.prumo" ${release}.prumo)
    add_test(NAME released/${release}/commands
        COMMAND python3 "${CMAKE_CURRENT_SOURCE_DIR}/released_test.py" "$<TARGET_FILE:prumo-cli>" "${folder}"
            ${CMAKE_CROSSCOMPILING_EMULATOR})
endforeach()
