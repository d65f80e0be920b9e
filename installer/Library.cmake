# Installs core/api so that another project can call `find_package(Prumo)` and link `Prumo::api`.
include(CMakePackageConfigHelpers)

foreach(name IN ITEMS model mechanics api)
    set_target_properties(prumo_${name} PROPERTIES EXPORT_NAME ${name})
    install(TARGETS prumo_${name} EXPORT Prumo
        ARCHIVE COMPONENT development INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/prumo")
endforeach()

# The interface's header, and those that it includes for its types.
set(waiting core/api/prumo.h)
set(headers "")
while(waiting)
    list(POP_FRONT waiting header)
    if(NOT header IN_LIST headers)
        list(APPEND headers "${header}")
        cmake_path(GET header PARENT_PATH folder)
        install(FILES "${PROJECT_SOURCE_DIR}/${header}"
            DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/prumo/${folder}" COMPONENT development)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${header}")
        file(STRINGS "${PROJECT_SOURCE_DIR}/${header}" included REGEX "^#include \"core/")
        list(TRANSFORM included REPLACE "^#include \"([^\"]+)\".*" "\\1")
        list(APPEND waiting ${included})
    endif()
endwhile()

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Prumo")
install(EXPORT Prumo NAMESPACE Prumo:: FILE PrumoTargets.cmake DESTINATION "${package_folder}" COMPONENT development)
configure_file(PrumoConfig.cmake.in PrumoConfig.cmake @ONLY)
write_basic_package_version_file(PrumoConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/PrumoConfig.cmake" "${CMAKE_CURRENT_BINARY_DIR}/PrumoConfigVersion.cmake"
    DESTINATION "${package_folder}" COMPONENT development)
install(DIRECTORY example/ DESTINATION "${CMAKE_INSTALL_DATADIR}/prumo/library-example" COMPONENT development)

# Built here as well, so that warnings and lint cover it.
if(PRUMO_TESTS)
    add_library(library_example OBJECT)
    prumo_add_sources(library_example example)
endif()
