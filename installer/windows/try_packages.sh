#!/usr/bin/env bash
# Usage: try_packages.sh BUILD
# Uses the installer and the ZIP of a finished build under Wine, on the current display and in a new, temporary Windows.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
packages=$(realpath "$1")/packages
work=$(mktemp -d)
export WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe='
export LC_ALL=C.UTF-8
unset WINEPATH QT_QPA_PLATFORM
trap 'wineserver --kill || true; wineserver --wait; rm -rf "$work"' EXIT
trap 'echo "Failed at line $LINENO: $BASH_COMMAND" >&2' ERR

eventually() {
    local deadline=$((SECONDS + 300))
    until "$@"; do
        ((SECONDS < deadline)) || return
        sleep 1
    done
}

# Waits for the window with this title, and gives it the keyboard.
focus() {
    timeout 300 xdotool search --sync --onlyvisible --name "$1" windowfocus --sync sleep 2
}

is_registered() {
    wine reg query 'HKCR\.prumo' >/dev/null 2>&1
}

wine wineboot --init
drive=$WINEPREFIX/drive_c
installed="$drive/Program Files/Prumo"
job='Obras/Edifício São João'
project=$drive/$job/fundação.prumo
mkdir -p "$drive/$job"
cp "$root/tests/trials/brazilian-columns.prumo" "$project"

echo "The ZIP's command line prints a memorial, from a folder with accents."
unzip -q "$packages"/Prumo-*-win64.zip -d "$drive/$job"
wine "$drive/$job"/Prumo-*/bin/prumo-cli.exe report "C:/$job/fundação.prumo" --column P1 --lang pt_BR \
    -o "C:/$job/cálculo.pdf"
[[ $(pdftotext "$drive/$job/cálculo.pdf" -) == *"Memorial de cálculo"* ]]

echo "The installer installs, and registers .prumo."
wine "$packages"/Prumo-*-win64.exe /S
[[ -f $installed/bin/prumo.exe ]]
is_registered

echo "Windows opens the project in Prumo, which saves it and prints its memorial."
wine start "C:\\${job//\//\\}\\fundação.prumo"
focus '^funda.*Prumo$'
xdotool key ctrl+s
eventually test "$project" -nt "$drive/$job/cálculo.pdf"
wine "$installed/bin/prumo-cli.exe" check "C:/$job/fundação.prumo" --column P1
xdotool key ctrl+m
focus '^Memorial as PDF'
xdotool key Return sleep 5
focus '^Memorial as PDF'
xdotool key Home shift+End
xdotool type 'C:\Obras\memorial.pdf'
xdotool key Return
eventually test -f "$drive/Obras/memorial.pdf"
[[ $(pdftotext "$drive/Obras/memorial.pdf" -) == *"P1"* ]]
wine taskkill /im prumo.exe
timeout 300 wineserver --wait

echo "The uninstaller leaves nothing but the user's files."
wine "$installed/Uninstall.exe" /S
timeout 300 wineserver --wait
[[ ! -e $installed && -f $project ]]
if is_registered; then
    echo ".prumo is still registered." >&2
    exit 1
fi
echo "Both packages work under Wine."
