#!/usr/bin/env bash
# Takes the manual's pictures from the real window, in each language, and prints the sample memorial. Build first.
# It needs the package pngquant: the pictures are built into the program, and a palette makes them a third of the size.
set -euo pipefail
cd "$(dirname "$0")/.."
taken=$(mktemp -d)
trap 'rm -rf "$taken"' EXIT

PRUMO_SCREENSHOTS=$taken QT_QPA_PLATFORM=offscreen build/tests/ui_window_tests pictures_test
for picture in "$taken"/*.png; do
    name=$(basename "$picture" .png)
    language=${name##*-}
    folder=docs/${language/_/-}/images
    [[ $language == en ]] && folder=docs/images
    mkdir -p "$folder"
    pngquant --nofs --strip --force --output "$folder/${name%-*}.png" 128 "$picture"
done

sed '/"version"/a "title_block": {"project": "Sample: a corner column", "revision": "A"},' \
    resources/examples/corner.prumo >"$taken/sample.prumo"
build/bin/prumo-cli report "$taken/sample.prumo" --compare -o docs/sample-memorial.pdf
