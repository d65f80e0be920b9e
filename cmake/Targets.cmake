# Adds every source under the given folders to a target, with the project's warnings.
# The files of one folder are compiled together, up to eight at a time, so that heavy headers are read once: names
# in anonymous namespaces must therefore differ within a folder. A sub-folder that an earlier target took is left out.
function(prumo_add_sources target)
    foreach(folder IN LISTS ARGN)
        cmake_path(ABSOLUTE_PATH folder NORMALIZE)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        get_property(taken GLOBAL PROPERTY PRUMO_TAKEN_SOURCES)
        list(REMOVE_ITEM files ${taken})
        set_property(GLOBAL APPEND PROPERTY PRUMO_TAKEN_SOURCES ${files})
        target_sources(${target} PRIVATE ${files})
        list(FILTER files INCLUDE REGEX "\\.cpp$")
        foreach(file IN LISTS files)
            cmake_path(GET file PARENT_PATH parent)
            cmake_path(RELATIVE_PATH parent BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
            string(MAKE_C_IDENTIFIER "${parent}" group)
            list(APPEND seen_${group} "${file}")
            list(LENGTH seen_${group} count)
            math(EXPR batch "(${count} - 1) / 8")
            set_source_files_properties("${file}" PROPERTIES UNITY_GROUP "${group}_${batch}")
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 /bigobj $<$<BOOL:${PRUMO_WERROR}>:/WX>)
    else()
        # Designated initialisers leave members at their defaults on purpose. g++ 12 gives false warnings of overlap,
        # overflow and missing values inside std::string and std::optional when it optimises.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
            $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized -Wno-subobject-linkage>
            $<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release>>:-Wno-stringop-overflow -Wno-array-bounds>
            $<$<BOOL:${PRUMO_WERROR}>:-Werror>)
        # Without this, position-independent code cannot inline a function that has external linkage.
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-fno-semantic-interposition>)
    endif()
endfunction()

# prumo_add_library(NAME FOLDER [OPTIMISED] [PUBLIC libraries...] [PRIVATE libraries...]) makes prumo_NAME.
# An OPTIMISED library holds solvers, which are too slow to use unoptimised even in a quick build.
function(prumo_add_library name folder)
    cmake_parse_arguments(ARG "OPTIMISED" "" "PUBLIC;PRIVATE" ${ARGN})
    add_library(prumo_${name} STATIC)
    prumo_add_sources(prumo_${name} "${folder}")
    target_link_libraries(prumo_${name} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    if(ARG_OPTIMISED AND NOT MSVC)
        target_compile_options(prumo_${name} PRIVATE -fno-math-errno $<$<CONFIG:Quick>:-O2>
            $<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Quick>>:-Wno-stringop-overflow -Wno-array-bounds>)
    endif()
endfunction()

# For targets whose loops are written to become vector instructions.
function(prumo_vectorise target)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE -fno-trapping-math $<$<NOT:$<CONFIG:Debug>>:-O3>
            $<$<CXX_COMPILER_ID:GNU>:-ffp-contract=fast -Wno-psabi>)
    endif()
endfunction()

# prumo_precompile(TARGET... [QT]) reads the standard library's headers, and Qt's, once for all of a target's units.
# It pays from about three units. clang-tidy runs without them, so a missing #include is still found.
function(prumo_precompile)
    cmake_parse_arguments(ARG "QT" "" "" ${ARGN})
    set(headers <algorithm> <array> <cmath> <functional> <map> <memory> <numbers> <numeric> <optional> <set> <span>
        <stdexcept> <string> <variant> <vector> <fmt/format.h>)
    if(ARG_QT)
        list(APPEND headers <QAbstractTableModel> <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog>
            <QLabel> <QLineEdit> <QLocale> <QMainWindow> <QMenu> <QPainter> <QPainterPath> <QPushButton> <QTableView>
            <QTimer> <QUndoStack>)
    endif()
    foreach(target IN LISTS ARG_UNPARSED_ARGUMENTS)
        target_precompile_headers(${target} PRIVATE ${headers})
    endforeach()
endfunction()
