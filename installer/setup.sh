#!/usr/bin/env bash
# Sets Prumo up on Debian 12. See `usage`.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

usage() {
    cat <<'TEXT'
Usage: installer/setup.sh run [FILE.prumo]         install what is missing, build, and open Prumo
       installer/setup.sh test [CMAKE_OPTION...]   install what is missing, build, and run the tests (no display)
       installer/setup.sh packages [PACKAGE...]    only install what is missing, and these packages too
       installer/setup.sh jobs                     print how many compilers this machine can run at once
TEXT
}

install_missing() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian: the equivalents of installer/packages.txt must already be installed." >&2
        return
    fi
    local package missing=() as_root=()
    for package in $(sed 's/#.*//' "$root/installer/packages.txt") "$@"; do
        if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed* ]]; then
            missing+=("$package")
        fi
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "As root, run: apt-get update && apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    echo "Installing: ${missing[*]}"
    "${as_root[@]}" apt-get update
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"
}

# One job for each core, but no more than the memory holds at 3 GB each.
job_count() {
    local cores by_memory
    cores=$(nproc)
    by_memory=$(awk '/^MemTotal/ { print int($2 / 3000000) }' /proc/meminfo)
    echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$((by_memory < 1 ? 1 : (by_memory < cores ? by_memory : cores)))}"
}

configure() {
    install_missing
    cmake -S "$root" --preset release "$@"
}

case ${1:-} in
run)
    configure
    cmake --build "$root/build" --parallel "$(job_count)" --target prumo prumo-cli
    if [[ -z ${DISPLAY:-}${WAYLAND_DISPLAY:-}${QT_QPA_PLATFORM:-} ]]; then
        echo "Prumo is built, but there is no display to open it on. build/bin/prumo-cli needs none." >&2
        exit 1
    fi
    exec "$root/build/bin/prumo" "${@:2}"
    ;;
test)
    configure "${@:2}"
    cmake --build "$root/build" --parallel "$(job_count)"
    QT_QPA_PLATFORM=offscreen ctest --test-dir "$root/build" --output-on-failure --no-tests=error --parallel "$(nproc)"
    ;;
packages)
    install_missing "${@:2}"
    ;;
jobs)
    job_count
    ;;
-h | --help)
    usage
    ;;
*)
    usage >&2
    exit 2
    ;;
esac
