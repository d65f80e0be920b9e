#!/usr/bin/env bash
# Builds Prumo for Windows on Debian 12. See `usage`.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$(cd "$here/../.." && pwd)
cache=$(realpath -m "${PRUMO_WINDOWS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/prumo/windows}")
build=$(realpath -m "${PRUMO_WINDOWS_BUILD:-$root/build-windows}")

usage() {
    cat <<'TEXT'
Usage: installer/windows/build.sh           build the libraries, Prumo, its tests, the installer and the ZIP
       installer/windows/build.sh test      the same, then run the tests and try both packages under Wine

PRUMO_WINDOWS_CACHE names the libraries' folder (~/.cache/prumo/windows), and PRUMO_WINDOWS_BUILD Prumo's (build-windows).
TEXT
}

packages=(dpkg-dev g++-mingw-w64-x86-64-posix icu-devtools libz-mingw-w64-dev lld-19 llvm-19 nsis)
case $* in
"") ;;
test) packages+=(unzip wine wine64 xauth xdotool xvfb) ;;
-h | --help) usage && exit ;;
*) usage >&2 && exit 2 ;;
esac

bash "$root/installer/setup.sh" packages "${packages[@]}"
CMAKE_BUILD_PARALLEL_LEVEL=$(bash "$root/installer/setup.sh" jobs)
export CMAKE_BUILD_PARALLEL_LEVEL
bash "$here/libraries.sh" "$cache"
cmake -S "$root" -B "$build" --preset release --toolchain "$here/toolchain.cmake" -DCMAKE_PREFIX_PATH="$cache/prefix" \
    -DCMAKE_CROSSCOMPILING_EMULATOR="$here/wine.sh;$cache"
cmake --build "$build"
cpack --config "$build/CPackConfig.cmake"

if [[ $* == test ]]; then
    xvfb-run -a bash "$here/run_tests.sh" "$cache" "$build"
    xvfb-run -a -s '-screen 0 1366x768x24' bash "$here/try_packages.sh" "$build"
fi
