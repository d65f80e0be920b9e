# What `cmake --install` puts in place, in two components: `runtime`, the programs, and `development`, the library.
include(GNUInstallDirs)

include(Library.cmake)
if(PRUMO_GUI)
    install(TARGETS prumo prumo-cli RUNTIME COMPONENT runtime)
    # Both are built into the window too; these copies are for the command line.
    install(DIRECTORY ../resources/examples ../resources/laboratory ../resources/studies
        DESTINATION "${CMAKE_INSTALL_DATADIR}/prumo" COMPONENT runtime)

    set(CPACK_PACKAGE_NAME Prumo)
    set(CPACK_PACKAGE_VENDOR "The Prumo project")
    set(CPACK_PACKAGE_CONTACT "The Prumo project <prumo@prumo.invalid>"
        CACHE STRING "The name and address of whoever publishes the packages")
    set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
    set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
    set(CPACK_SOURCE_GENERATOR "")
    set(CPACK_VERBATIM_VARIABLES ON)
    if(WIN32)
        include(windows/Windows.cmake)
    elseif(NOT APPLE)
        include(linux/Linux.cmake)
    endif()
    include(CPack)
endif()
