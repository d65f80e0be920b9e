#!/usr/bin/env bash
# Usage: run_tests.sh CACHE BUILD [CTEST_ARGUMENT...]
# Runs a finished build's tests on the current display. One Wine serves them all, since it takes seconds to start.
set -euo pipefail
export WINEPREFIX=$1/wine
mkdir -p "$WINEPREFIX"
wineserver --persistent
trap 'wineserver --kill' EXIT
"$(dirname "$0")/wine.sh" "$1" wineboot
ctest --test-dir "$2" --output-on-failure --no-tests=error --parallel "$(nproc)" "${@:3}"
