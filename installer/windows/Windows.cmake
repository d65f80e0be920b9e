# The installer and the portable ZIP. Both carry the libraries that libraries.sh built.
set(libraries "${QT6_INSTALL_PREFIX}")
install(DIRECTORY "${libraries}/bin/" TYPE BIN COMPONENT runtime FILES_MATCHING PATTERN "*.dll" PATTERN Qt6Test.dll EXCLUDE)
install(FILES $<TARGET_FILE:Qt6::QWindowsIntegrationPlugin> DESTINATION bin/plugins/platforms COMPONENT runtime)
install(FILES $<TARGET_FILE:Qt6::QJpegPlugin> DESTINATION bin/plugins/imageformats COMPONENT runtime)
file(GLOB catalogues RELATIVE "${PROJECT_SOURCE_DIR}/translations" "${PROJECT_SOURCE_DIR}/translations/*.ts")
list(TRANSFORM catalogues REPLACE "prumo_(.+)\\.ts" "${libraries}/translations/qtbase_\\1.qm")
install(FILES ${catalogues} DESTINATION bin/translations COMPONENT runtime)
install(FILES windows/qt.conf TYPE BIN COMPONENT runtime)
install(FILES ../LICENSE DESTINATION . RENAME LICENSE.txt COMPONENT runtime)
install(FILES linux/copyright DESTINATION licenses RENAME prumo.txt COMPONENT runtime)
install(DIRECTORY "${libraries}/licenses" DESTINATION . COMPONENT runtime)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Prumo;runtime;/")
set(CPACK_MONOLITHIC_INSTALL ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_SYSTEM_NAME win64)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Prumo)
set(CPACK_PACKAGE_INSTALL_REGISTRY_KEY Prumo)
set(CPACK_PACKAGE_EXECUTABLES prumo Prumo)
set(CPACK_NSIS_EXECUTABLE_PRE_ARGUMENTS [[XTarget\ amd64-unicode]])
set(CPACK_NSIS_COMPRESSOR zlib)
set(CPACK_NSIS_INSTALL_ROOT $PROGRAMFILES64)
set(CPACK_NSIS_MUI_ICON "${CMAKE_CURRENT_LIST_DIR}/prumo.ico")
set(CPACK_NSIS_MUI_UNIICON "${CMAKE_CURRENT_LIST_DIR}/prumo.ico")
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\prumo.exe]])
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(tell_explorer [[System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)']]) # that file types changed
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr SHCTX "Software\Classes\.prumo" "" "Prumo.Project"
    WriteRegStr SHCTX "Software\Classes\Prumo.Project" "" "Prumo project"
    WriteRegStr SHCTX "Software\Classes\Prumo.Project\DefaultIcon" "" "$INSTDIR\bin\prumo.exe,0"
    WriteRegStr SHCTX "Software\Classes\Prumo.Project\shell\open\command" "" '"$INSTDIR\bin\prumo.exe" "%1"'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegKey SHCTX "Software\Classes\.prumo"
    DeleteRegKey SHCTX "Software\Classes\Prumo.Project"
]])
string(APPEND CPACK_NSIS_EXTRA_INSTALL_COMMANDS "${tell_explorer}")
string(APPEND CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS "${tell_explorer}")
