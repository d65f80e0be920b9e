# The desktop's entry, icon and file type, the man pages, and the two Debian packages.
set(data "${CMAKE_INSTALL_DATADIR}")
install(FILES linux/prumo.desktop DESTINATION "${data}/applications" COMPONENT runtime)
install(FILES linux/org.prumo.Prumo.metainfo.xml DESTINATION "${data}/metainfo" COMPONENT runtime)
install(FILES linux/prumo.xml DESTINATION "${data}/mime/packages" COMPONENT runtime)
install(FILES ../resources/icons/prumo.svg DESTINATION "${data}/icons/hicolor/scalable/apps" COMPONENT runtime)
install(FILES ../resources/icons/prumo.svg DESTINATION "${data}/icons/hicolor/scalable/mimetypes"
    RENAME application-x-prumo.svg COMPONENT runtime)

# Installs linux/NAME.in as NAME.gz, with its @variables@ filled in. Debian wants no time stamp in it.
function(prumo_install_compressed name destination component)
    set(filled "${CMAKE_CURRENT_BINARY_DIR}/${component}/${name}")
    configure_file("linux/${name}.in" "${filled}" @ONLY)
    execute_process(COMMAND gzip -9 --no-name --force --keep "${filled}" COMMAND_ERROR_IS_FATAL ANY)
    install(FILES "${filled}.gz" DESTINATION "${destination}" COMPONENT ${component})
endfunction()

prumo_install_compressed(prumo.1 "${CMAKE_INSTALL_MANDIR}/man1" runtime)
prumo_install_compressed(prumo-cli.1 "${CMAKE_INSTALL_MANDIR}/man1" runtime)
set(components runtime development)
set(packages prumo libprumo-dev)
foreach(component package IN ZIP_LISTS components packages)
    install(FILES linux/copyright DESTINATION "${data}/doc/${package}" COMPONENT ${component})
    prumo_install_compressed(changelog "${data}/doc/${package}" ${component})
    string(TOUPPER ${component} key)
    set(CPACK_DEBIAN_${key}_PACKAGE_NAME ${package})
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "design of reinforced-concrete columns")

set(CPACK_DEBIAN_RUNTIME_PACKAGE_SECTION science)
set(CPACK_DEBIAN_RUNTIME_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see: the display's plug-in, Qt's own Portuguese, and a font.
set(CPACK_DEBIAN_RUNTIME_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_RUNTIME_PACKAGE_RECOMMENDS "xdg-utils")
set(CPACK_DEBIAN_RUNTIME_DESCRIPTION
"Prumo checks and designs columns under NBR 6118, ACI 318 and Eurocode 2, with
live interaction diagrams, and prints a calculation memorial to sign.

This package holds the window and the command line.")

set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_DEPENDS
    "libdxflib-dev, libfmt-dev, libicu-dev, libpugixml-dev, libtbb-dev, libxlsxwriter-dev, libzip-dev, pkgconf")
set(CPACK_DEBIAN_DEVELOPMENT_DESCRIPTION
"Prumo checks and designs columns under NBR 6118, ACI 318 and Eurocode 2.

This package holds the static C++ library, its headers and its CMake package.")
