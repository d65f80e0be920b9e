#!/usr/bin/env bash
# Takes the pictures in docs/images from the real window, by the test that follows the walk-through, and prints the
# sample memorial. Build first.
set -euo pipefail
cd "$(dirname "$0")/.."
taken=$(mktemp -d)
trap 'rm -rf "$taken"' EXIT

PRUMO_SCREENSHOTS=$taken QT_QPA_PLATFORM=offscreen build/tests/ui_window_tests walk_through_test endsAsTheShippedExample \
    anAssumptionStandsBesideTheVerdict aSpecialFrameFitsALaptop theFireFitsALaptop
PRUMO_SCREENSHOTS=$taken QT_QPA_PLATFORM=offscreen build/tests/ui_window_tests confined_view_test
mkdir -p docs/images
cp "$taken"/*.png docs/images

sed '/"version"/a "title_block": {"project": "Sample: a corner column", "revision": "A"},' \
    resources/examples/corner.prumo >"$taken/sample.prumo"
build/bin/prumo-cli report "$taken/sample.prumo" --compare -o docs/sample-memorial.pdf
