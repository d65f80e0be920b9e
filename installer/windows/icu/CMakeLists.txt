# ICU's common library and its detector of encodings, from the sources in SOURCE, with the converters' data alone.
# ICU's own build would compile all of it, twice, and keep 30 MB of data.
cmake_minimum_required(VERSION 3.25)
project(Icu LANGUAGES CXX ASM)
set(icu "${SOURCE}/source")

file(GLOB common "${icu}/common/*.cpp")
file(GLOB detector "${icu}/i18n/cs*.cpp")

file(GLOB whole_data "${icu}/data/in/icudt*l.dat")
cmake_path(GET whole_data STEM data)
string(REGEX REPLACE "l$" "" entry_point ${data})
find_program(ICUPKG icupkg PATHS /usr/sbin REQUIRED)
find_program(GENCCODE genccode PATHS /usr/sbin REQUIRED)
execute_process(COMMAND "${ICUPKG}" --list "${whole_data}" OUTPUT_VARIABLE items COMMAND_ERROR_IS_FATAL ANY)
string(REGEX REPLACE "[^\n]*(\\.cnv|cnvalias\\.icu)\n" "" unused "${items}")
file(WRITE "${PROJECT_BINARY_DIR}/unused.txt" "${unused}")
add_custom_command(OUTPUT ${data}_dat.S
    COMMAND "${ICUPKG}" --remove unused.txt "${whole_data}" ${data}.dat
    COMMAND "${GENCCODE}" --assembly gcc-mingw64 --entrypoint ${entry_point} ${data}.dat VERBATIM)

add_compile_definitions(U_STATIC_IMPLEMENTATION)
include_directories("${icu}/common" "${icu}/i18n")
add_library(icuuc STATIC ${common} ${data}_dat.S)
target_compile_definitions(icuuc PRIVATE U_COMMON_IMPLEMENTATION UCONFIG_NO_BREAK_ITERATION UCONFIG_NO_FORMATTING
    UCONFIG_NO_IDNA UCONFIG_NO_SERVICE)
add_library(icuin STATIC ${detector} "${icu}/i18n/inputext.cpp" "${icu}/i18n/ucln_in.cpp" "${icu}/i18n/ucsdet.cpp")
target_compile_definitions(icuin PRIVATE U_I18N_IMPLEMENTATION)

install(TARGETS icuuc icuin)
install(DIRECTORY "${icu}/common/unicode" "${icu}/i18n/unicode" TYPE INCLUDE)
