# What every target needs on Windows, where the compiler is mingw-w64's g++.

# A unit has more sections than a plain object file holds. g++ keeps AVX registers on the stack as if it were aligned
# for them, which on Windows it is not.
add_compile_options(-Wa,-mbig-obj -Wa,-muse-unaligned-vector-move)
add_compile_definitions(U_STATIC_IMPLEMENTATION QCUSTOMPLOT_USE_LIBRARY)
add_link_options(LINKER:--stack,8388608) # for each thread, as on Linux

# exp and pow run on the x87 unit, which mingw-w64 sets to a longer precision in the main thread alone. This object leaves
# it as in every other thread, so that a result does not depend on the thread that found it.
find_file(PRUMO_DOUBLE_PRECISION CRT_fp8.o PATHS /lib REQUIRED)
add_link_options("${PRUMO_DOUBLE_PRECISION}")

# On units of so many sections, GNU's linker and archiver take minutes where LLVM's take seconds.
find_program(PRUMO_LLD ld.lld PATHS /usr/lib/llvm-19/bin NO_DEFAULT_PATH REQUIRED)
cmake_path(GET PRUMO_LLD PARENT_PATH llvm)
file(CONFIGURE OUTPUT lld.specs CONTENT "*linker:\n${PRUMO_LLD}\n") # Debian's g++ for Windows ignores -fuse-ld
add_link_options("-specs=${PROJECT_BINARY_DIR}/lld.specs" -fno-use-linker-plugin)
set(CMAKE_CXX_CREATE_STATIC_LIBRARY "<CMAKE_COMMAND> -E rm -f <TARGET>" "${llvm}/llvm-ar qcs <TARGET> <OBJECTS>")

# So does GNU's assembler on unoptimised code. The solvers keep it, for its unaligned moves.
file(CONFIGURE OUTPUT llvm-mc.specs CONTENT "*invoke_as:\n%{!S:-o %|.s |
 ${PROJECT_SOURCE_DIR}/installer/windows/assemble.sh ${llvm}/llvm-mc %{o*:%*} %m.s}\n")
set(PRUMO_QUICK_ASSEMBLER "-specs=${PROJECT_BINARY_DIR}/llvm-mc.specs")

# The icon, the version and the manifest. Tests take them too, since the manifest sets the code page.
enable_language(RC)
configure_file("${PROJECT_SOURCE_DIR}/installer/windows/prumo.rc.in" prumo.rc @ONLY)
add_library(prumo_resources OBJECT "${PROJECT_BINARY_DIR}/prumo.rc")
set_source_files_properties("${PROJECT_BINARY_DIR}/prumo.rc" PROPERTIES OBJECT_DEPENDS
    "${PROJECT_SOURCE_DIR}/installer/windows/prumo.ico;${PROJECT_SOURCE_DIR}/installer/windows/prumo.manifest")
