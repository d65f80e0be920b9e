# The programs that tests read files back with. Windows looks for them beside the test, and these run Debian's.
add_library(host_program OBJECT)
prumo_add_sources(host_program .)
foreach(program IN ITEMS pdfinfo pdftotext python3)
    add_executable(host_${program} $<TARGET_OBJECTS:host_program> $<TARGET_OBJECTS:prumo_resources>)
    set_target_properties(host_${program} PROPERTIES OUTPUT_NAME ${program}
        RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
endforeach()
