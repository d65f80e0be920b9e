#!/usr/bin/env bash
# Takes the pictures in docs/images from the real window, by the test that follows the walk-through. Build first.
set -euo pipefail
cd "$(dirname "$0")/.."
taken=$(mktemp -d)
trap 'rm -rf "$taken"' EXIT

PRUMO_SCREENSHOTS=$taken QT_QPA_PLATFORM=offscreen build/tests/ui_window_tests walk_through_test endsAsTheShippedExample
mkdir -p docs/images
cp "$taken"/*.png docs/images
