#pragma once

/// Compiles a function, with all that it calls, once for each family of vector instructions; the processor's own is
/// chosen when the program starts. Elsewhere the loops are vectorised for the build's baseline. ThreadSanitizer
/// cannot run the code that makes the choice. One such function calls another instead of holding a copy of it, so
/// marking what is used in several places shortens the build.
#if defined(__x86_64__) && defined(__gnu_linux__) && !defined(__clang__) && __GNUC__ >= 12 && defined(__OPTIMIZE__) && \
    !defined(__SANITIZE_THREAD__) && !defined(__SANITIZE_ADDRESS__)
#define PRUMO_VECTORISED __attribute__((flatten, target_clones("default", "arch=x86-64-v3", "arch=x86-64-v4")))
#define PRUMO_EACH_STATION _Pragma("GCC ivdep") _Pragma("GCC unroll 1")
#else
#define PRUMO_VECTORISED
#define PRUMO_EACH_STATION
#endif
