# UNTESTED: nobody has yet built this on Windows. It makes an NSIS installer that carries Qt and the other libraries.
enable_language(RC)
foreach(program prumo prumo-cli)
    target_sources(${program} PRIVATE windows/prumo.rc windows/prumo.manifest)
endforeach()

get_target_property(qmake Qt6::qmake IMPORTED_LOCATION)
cmake_path(GET qmake PARENT_PATH qt_tools)
find_program(PRUMO_WINDEPLOYQT windeployqt HINTS "${qt_tools}" REQUIRED)

# vcpkg copies every library that a program links beside it; windeployqt adds Qt's plug-ins and translations.
install(DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/" TYPE BIN COMPONENT runtime FILES_MATCHING PATTERN "*.dll")
install(CODE "
    execute_process(COMMAND \"${PRUMO_WINDEPLOYQT}\" --release --no-compiler-runtime --no-opengl-sw --translations en,pt_BR
        \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}/prumo.exe\" COMMAND_ERROR_IS_FATAL ANY)" COMPONENT runtime)
install(FILES ../LICENSE linux/copyright DESTINATION . COMPONENT runtime)
set(CMAKE_INSTALL_SYSTEM_RUNTIME_COMPONENT runtime)
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS)
set(CPACK_COMPONENTS_ALL runtime)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Prumo)
set(CPACK_PACKAGE_EXECUTABLES prumo Prumo)
set(CPACK_NSIS_MUI_ICON "${CMAKE_CURRENT_LIST_DIR}/prumo.ico")
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\prumo.exe]])
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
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
