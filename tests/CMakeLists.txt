find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(prumo_test_support OBJECT)
prumo_add_sources(prumo_test_support support)
target_link_libraries(prumo_test_support PUBLIC prumo_model Qt6::Test)
target_compile_definitions(prumo_test_support PUBLIC PRUMO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
if(LINUX)
    add_subdirectory(sanitizers)
endif()

# One executable for the tests under a folder, and one CTest entry for each of its *_test.cpp files.
function(prumo_add_tests folder)
    string(MAKE_C_IDENTIFIER "${folder}_tests" target)
    add_executable(${target})
    prumo_add_sources(${target} ${folder})
    set_target_properties(${target} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    target_link_libraries(${target} PRIVATE prumo_test_support ${ARGN})
    # A test's time goes in the code under test; optimising the test itself would only slow the build.
    target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O0>)
    get_target_property(files ${target} SOURCES)
    list(FILTER files INCLUDE REGEX "_test\\.cpp$")
    foreach(file IN LISTS files)
        cmake_path(GET file STEM name)
        add_test(NAME ${folder}/${name} COMMAND ${target} ${name})
        set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT 600 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
    endforeach()
endfunction()

prumo_add_tests(ui/window prumo_window)
add_test(NAME ui/window/days_work_at_200_percent COMMAND ui_window_tests days_work_test
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/ui/window/scenarios")
set_tests_properties(ui/window/days_work_at_200_percent PROPERTIES TIMEOUT 600
    ENVIRONMENT "QT_QPA_PLATFORM=offscreen:configfile=dense_screen.json;QT_SCALE_FACTOR=2")

prumo_add_tests(ui/render prumo_render PkgConfig::libzip)

prumo_add_tests(core/studies prumo_studies)

prumo_add_tests(core/base prumo_base)

prumo_add_library(mean_reference core/mechanics/mean/reference OPTIMISED PUBLIC prumo_mean)
prumo_vectorise(prumo_mean_reference)
prumo_add_tests(core/mechanics/mean prumo_mean_reference)

prumo_add_tests(core/model prumo_model)

prumo_add_tests(core/codes prumo_design)

prumo_add_tests(core/io prumo_io prumo_fuzz_targets)

# The same tests where the C library writes 1,5 for 1.5, as it does once Qt has started in Brazil.
find_program(LOCALEDEF localedef)
if(LOCALEDEF AND EXISTS /usr/share/i18n/locales/pt_BR)
    add_test(NAME core/io/make_locale COMMAND ${LOCALEDEF} -i pt_BR -f UTF-8 "${CMAKE_CURRENT_BINARY_DIR}/pt_BR.UTF-8")
    add_test(NAME core/io/under_pt_BR COMMAND core_io_tests)
    set_tests_properties(core/io/make_locale PROPERTIES FIXTURES_SETUP pt_BR)
    set_tests_properties(core/io/under_pt_BR PROPERTIES FIXTURES_REQUIRED pt_BR TIMEOUT 600
        ENVIRONMENT "LOCPATH=${CMAKE_CURRENT_BINARY_DIR};LC_ALL=pt_BR.UTF-8;PRUMO_EXPECT_DECIMAL_COMMA=1")
endif()

prumo_add_tests(app prumo_cli Qt6::Widgets PkgConfig::libzip)
add_dependencies(app_tests prumo-cli)
target_compile_definitions(app_tests PRIVATE PRUMO_CLI_PROGRAM="$<TARGET_FILE:prumo-cli>")

prumo_add_tests(core/mechanics prumo_mechanics)
target_compile_options(core_mechanics_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>) # its fibres and slow solver

prumo_add_tests(core/design prumo_io)

prumo_precompile(ui_window_tests ui_render_tests QT)
prumo_precompile(core_studies_tests core_codes_tests core_io_tests app_tests core_design_tests)
foreach(target ui_window ui_render core_studies core_codes core_io app core_design)
    target_precompile_headers(${target}_tests PRIVATE <QTest>)
endforeach()

find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
add_test(NAME translations/catalogue_test
    COMMAND python3 "${CMAKE_CURRENT_SOURCE_DIR}/translations/catalogue_test.py" "$<TARGET_FILE:Qt6::lupdate>")
