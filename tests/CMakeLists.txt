find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(prumo_test_support OBJECT)
prumo_add_sources(prumo_test_support support)
target_link_libraries(prumo_test_support PUBLIC prumo_model Qt6::Test)
target_compile_definitions(prumo_test_support PUBLIC PRUMO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
prumo_compile_as(prumo_test_support TEST)
if(LINUX)
    add_subdirectory(sanitizers)
endif()
set(python /usr/bin/python3) # the one that has Debian's ezdxf
if(WIN32)
    add_subdirectory(wine)
    set(python python3)
endif()

set(timeout 600)
if(CMAKE_CXX_FLAGS MATCHES "sanitize=")
    set(timeout 3600)
endif()

# One executable for the tests under a folder, and one CTest entry for each of its *_test.cpp files.
function(prumo_add_tests folder)
    string(MAKE_C_IDENTIFIER "${folder}_tests" target)
    add_executable(${target})
    prumo_add_sources(${target} ${folder})
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    target_link_libraries(${target} PRIVATE prumo_test_support ${ARGN})
    prumo_compile_as(${target} TEST)
    prumo_run_moc(${target})
    get_target_property(files ${target} SOURCES)
    list(FILTER files INCLUDE REGEX "_test\\.cpp$")
    foreach(file IN LISTS files)
        cmake_path(GET file STEM name)
        add_test(NAME ${folder}/${name} COMMAND ${target} ${name})
        set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT ${timeout} ENVIRONMENT QT_QPA_PLATFORM=offscreen)
    endforeach()
endfunction()

prumo_add_tests(ui/window prumo_window)
add_test(NAME ui/window/days_work_at_200_percent COMMAND ui_window_tests days_work_test
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/ui/window/scenarios")
set_tests_properties(ui/window/days_work_at_200_percent PROPERTIES TIMEOUT ${timeout}
    ENVIRONMENT "QT_QPA_PLATFORM=offscreen:configfile=dense_screen.json;QT_SCALE_FACTOR=2")

prumo_add_tests(ui/render prumo_render PkgConfig::libzip)

prumo_add_library(slow_solvers core/mechanics/reference NONE PUBLIC prumo_mechanics)
prumo_vectorise(prumo_slow_solvers)
prumo_add_tests(core prumo_api prumo_slow_solvers prumo_fuzz_targets)
if(WIN32)
    prumo_add_tests(windows prumo_mechanics)
endif()

# The tests of files again, where the C library writes 1,5 for 1.5, as it does once Qt has started in Brazil.
find_program(LOCALEDEF localedef)
if(LOCALEDEF AND EXISTS /usr/share/i18n/locales/pt_BR)
    add_test(NAME core/make_locale COMMAND ${LOCALEDEF} -i pt_BR -f UTF-8 "${CMAKE_CURRENT_BINARY_DIR}/pt_BR.UTF-8")
    set_tests_properties(core/make_locale PROPERTIES FIXTURES_SETUP pt_BR)
    file(GLOB_RECURSE file_tests CONFIGURE_DEPENDS core/formats/*_test.cpp core/project/*_test.cpp)
    foreach(file IN LISTS file_tests)
        cmake_path(GET file STEM name)
        add_test(NAME core/${name}_under_pt_BR COMMAND core_tests ${name})
        set_tests_properties(core/${name}_under_pt_BR PROPERTIES FIXTURES_REQUIRED pt_BR TIMEOUT ${timeout}
            ENVIRONMENT "LOCPATH=${CMAKE_CURRENT_BINARY_DIR};LC_ALL=pt_BR.UTF-8;PRUMO_EXPECT_DECIMAL_COMMA=1")
    endforeach()
endif()

prumo_add_tests(app prumo_cli Qt6::Widgets PkgConfig::libzip)
add_dependencies(app_tests prumo-cli)
target_compile_definitions(app_tests PRIVATE PRUMO_CLI_PROGRAM="$<TARGET_FILE:prumo-cli>" PRUMO_PYTHON="${python}")

prumo_link_optimised_first(core_tests)
foreach(program IN ITEMS ui_window_tests ui_render_tests app_tests)
    prumo_link_optimised_first(${program} render)
endforeach()

add_subdirectory(released)

find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
add_test(NAME translations/catalogue_test
    COMMAND python3 "${CMAKE_CURRENT_SOURCE_DIR}/translations/catalogue_test.py" "$<TARGET_FILE:Qt6::lupdate>")
add_test(NAME translations/manual_test COMMAND python3 "${CMAKE_CURRENT_SOURCE_DIR}/translations/manual_test.py")
