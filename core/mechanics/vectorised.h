#pragma once

/// Compiles a function, with all that it calls, once for each family of vector instructions; the processor's own is
/// chosen when the program starts. Elsewhere the loops are vectorised for the build's baseline. ThreadSanitizer
/// cannot run the code that makes the choice. One such function calls another instead of holding a copy of it, so
/// marking what is used in several places shortens the build.
#if defined(__x86_64__) && defined(__gnu_linux__) && !defined(__clang__) && __GNUC__ >= 12 && defined(__OPTIMIZE__) && \
    !defined(__SANITIZE_THREAD__) && !defined(__SANITIZE_ADDRESS__)
#define PRUMO_VECTORISED __attribute__((flatten, target_clones("default", "arch=x86-64-v3", "arch=x86-64-v4")))
#define PRUMO_EACH_STATION _Pragma("GCC ivdep") _Pragma("GCC unroll 1")
#elif defined(__x86_64__) && defined(__MINGW32__) && !defined(__clang__) && defined(__OPTIMIZE__)
#define PRUMO_CHOOSES_VECTORS_AT_ENTRY
#define PRUMO_VECTORISED
#define PRUMO_EACH_STATION _Pragma("GCC ivdep") _Pragma("GCC unroll 1")
#else
#define PRUMO_VECTORISED
#define PRUMO_EACH_STATION
#endif

namespace prumo::branchless {

/// By value, unlike the standard ones, so that they become vector instructions.
[[nodiscard]] inline double lesser(double a, double b) {
    return a < b ? a : b;
}
[[nodiscard]] inline double greater(double a, double b) {
    return a > b ? a : b;
}
[[nodiscard]] inline double within(double value, double low, double high) {
    return lesser(greater(value, low), high);
}

} // namespace prumo::branchless

namespace prumo {

#ifdef PRUMO_CHOOSES_VECTORS_AT_ENTRY
template <typename Work>
[[gnu::flatten, gnu::target("avx2,fma")]] auto withAvx2(const Work& work) {
    return work();
}
#endif

/// Goes round the outermost call of PRUMO_VECTORISED functions. Windows has no loader to choose among a function's
/// versions, so there the work is compiled a second time, whole, for AVX2, and the choice is made here.
template <typename Work>
auto withBestVectors(const Work& work) {
#ifdef PRUMO_CHOOSES_VECTORS_AT_ENTRY
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        return withAvx2(work);
    }
#endif
    return work();
}

} // namespace prumo
