#!/usr/bin/env bash
# Packs a finished build, and uses the packages with the build folder moved aside until the end.
# They are unpacked in a temporary folder, so nothing is installed on the machine.
set -euo pipefail
build=$(realpath "${1:-$(dirname "$0")/../../build}")
work=$(mktemp -d)
trap '[[ -e $build ]] || mv "$build.aside" "$build"; rm -rf "$work"' EXIT
cd "$work"

cpack --config "$build/CPackConfig.cmake" -B packed
lintian --fail-on error packed/*.deb
apt-get install --simulate --no-install-recommends ./packed/*.deb >/dev/null # every dependency exists
for package in packed/*.deb; do
    dpkg-deb --extract "$package" root
done
usr=$work/root/usr
mv -T "$build" "$build.aside"
desktop-file-validate "$usr/share/applications/prumo.desktop"
appstreamcli validate --no-net "$usr"/share/metainfo/*.xml

export HOME=$work XDG_CONFIG_HOME=$work/config XDG_DATA_HOME=$work/data XDG_RUNTIME_DIR=$work
example=$usr/share/prumo/examples/corner.prumo

echo "The command line prints the example's memorial."
"$usr/bin/prumo-cli" report "$example" -o memorial.pdf --lang pt_BR
pdftotext memorial.pdf memorial.txt
grep -q "Memorial de cálculo" memorial.txt
grep -q "P1 corner" memorial.txt

echo "The window opens the example on a display."
# shellcheck disable=SC2016
env -u QT_QPA_PLATFORM xvfb-run -a bash -c \
    '"$0" "$1" & timeout 60 xdotool search --sync --onlyvisible --name "^corner"; found=$?; kill $!; exit $found' \
    "$usr/bin/prumo" "$example"

echo "Another project builds on the library."
cmake -S "$usr/share/prumo/library-example" -B example -G Ninja -DCMAKE_PREFIX_PATH="$usr"
cmake --build example
[[ $(example/check_columns "$example") == "P1 corner passes" ]]
