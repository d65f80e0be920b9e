# Adds every source under the given folders to a target, with the project's warnings.
# Most of a unit's time goes in reading headers and instantiating the same templates, so a target's files are compiled as
# one unit: names in anonymous namespaces must therefore differ within a target. A quick build, which is for editing, has
# a unit for each folder. A sub-folder that an earlier target took is left out.
function(prumo_add_sources target)
    foreach(folder IN LISTS ARGN)
        cmake_path(ABSOLUTE_PATH folder NORMALIZE)
        string(REGEX REPLACE "/$" "" folder "${folder}")
        file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        get_property(taken GLOBAL PROPERTY PRUMO_TAKEN_SOURCES)
        list(REMOVE_ITEM files ${taken})
        set_property(GLOBAL APPEND PROPERTY PRUMO_TAKEN_SOURCES ${files})
        target_sources(${target} PRIVATE ${files})
        list(FILTER files INCLUDE REGEX "\\.cpp$")
        foreach(file IN LISTS files)
            set(group ${target})
            if(CMAKE_BUILD_TYPE STREQUAL Quick)
                cmake_path(GET file PARENT_PATH parent)
                cmake_path(RELATIVE_PATH parent BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
                string(MAKE_C_IDENTIFIER "${parent}" group)
            endif()
            set_source_files_properties("${file}" PROPERTIES UNITY_GROUP "${group}")
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
    # Designated initialisers leave members at their defaults on purpose. g++ 12 gives false warnings of overlap,
    # overflow and missing values inside std::string and std::optional when it optimises.
    # Looking for warnings takes a tenth of the time, so only a build that heeds them does.
    target_compile_options(${target} PRIVATE $<$<BOOL:${PRUMO_WERROR}>:-Wall -Wextra -Wpedantic -Werror>
        -Werror=switch -Wno-missing-field-initializers
        $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized -Wno-subobject-linkage>
        $<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release>>:-Wno-stringop-overflow -Wno-array-bounds>)
    # g++ spends another tenth collecting its own garbage, unless it may first grow to this many kB.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=1000000>)
    # Without this, position-independent code cannot inline a function that has external linkage.
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-fno-semantic-interposition>)
    get_target_property(type ${target} TYPE)
    if(MINGW AND type STREQUAL EXECUTABLE)
        target_link_libraries(${target} PRIVATE prumo_resources)
    endif()
endfunction()

# prumo_add_library(NAME FOLDERS KIND [PUBLIC libraries...] [PRIVATE libraries...]) makes prumo_NAME. KIND is one of
# Precompiled.cmake's.
function(prumo_add_library name folders kind)
    cmake_parse_arguments(ARG "" "" "PUBLIC;PRIVATE" ${ARGN})
    add_library(prumo_${name} STATIC)
    prumo_add_sources(prumo_${name} ${folders})
    target_link_libraries(prumo_${name} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})
    prumo_compile_as(prumo_${name} ${kind})
endfunction()

# Gives a program the main.cpp of this folder, which the folder's library then leaves out.
function(prumo_add_main target)
    target_sources(${target} PRIVATE main.cpp)
    set_property(GLOBAL APPEND PROPERTY PRUMO_TAKEN_SOURCES "${CMAKE_CURRENT_SOURCE_DIR}/main.cpp")
    prumo_add_sources(${target})
    prumo_compile_as(${target} GLUE)
    prumo_link_optimised_first(${target} render)
endfunction()

# For targets whose loops are written to become vector instructions. Threading jumps would turn each least or
# greatest in them into comparisons and blends.
function(prumo_vectorise target)
    prumo_set_optimisation(${target} SOLVER)
    target_compile_options(${target} PRIVATE -fno-trapping-math $<$<NOT:$<CONFIG:Debug>>:-O3>
        $<$<CXX_COMPILER_ID:GNU>:-ffp-contract=fast -fno-thread-jumps -Wno-psabi>)
endfunction()

# Runs moc on a target's headers and tests. AUTOMOC would have moc read Qt's headers for each of them, which it does not
# need, and which takes twenty times as long. Each class is compiled with its own source.
function(prumo_run_moc target)
    get_target_property(files ${target} SOURCES)
    foreach(file IN LISTS files)
        cmake_path(GET file STEM name)
        set(generated "${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen")
        if(file MATCHES "_test\\.cpp$")
            string(APPEND generated "/${name}.moc")
        elseif(file MATCHES "\\.h$")
            cmake_path(REPLACE_EXTENSION file .cpp OUTPUT_VARIABLE source)
            get_source_file_property(group "${source}" UNITY_GROUP)
            if(NOT group)
                continue()
            endif()
            string(APPEND generated "/${group}_${name}_moc.cpp")
            set_source_files_properties("${generated}" PROPERTIES UNITY_GROUP "${group}")
        else()
            continue()
        endif()
        add_custom_command(OUTPUT "${generated}" DEPENDS "${file}"
            COMMAND Qt6::moc --no-notes "${file}" -o "${generated}" VERBATIM)
        target_sources(${target} PRIVATE "${generated}")
    endforeach()
    file(MAKE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen")
    target_include_directories(${target} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen")
endfunction()
