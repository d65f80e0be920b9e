#!/usr/bin/env bash
# Usage: wine.sh CACHE PROGRAM [ARGUMENT...]
# Runs a program from the Windows build folder under Wine, with the libraries and the Windows folder of CACHE.
set -euo pipefail
export WINEPREFIX=$1/wine WINEPATH=$1/prefix/bin WINEDEBUG=${WINEDEBUG:--all} LC_ALL=${LC_ALL:-C.UTF-8}
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe=' # no downloads, menu entries or crash dialogs
export QT_FORCE_STDERR_LOGGING=1
export QT_QPA_FONTDIR=/usr/share/fonts/truetype/dejavu # on Windows, the offscreen platform finds no font by itself
for name in "${!QT_@}"; do
    export "WINE$name=${!name}" # Wine passes Qt's variables on only under these names
done
exec wine "${@:2}"
