#!/usr/bin/env bash
# panel-mode-check beside edid-decode, on one EDID and on a hundred.
source "$(dirname "$0")/common.bash"

for rate in $(seq 50 0.25 74.75); do panel-mode-gen -p m236hgj --refresh "$rate" --to edid -o "$rate.bin"; done
RUNS=100 race "panel-mode-check, one EDID" "panel-mode-check -p m236hgj 60.00.bin" edid-decode "edid-decode 60.00.bin" --shell none
# shellcheck disable=SC2016
race "panel-mode-check, 100 EDIDs in one call" 'panel-mode-check -p m236hgj ./*.bin' "edid-decode loop" 'for f in *.bin; do edid-decode "$f"; done'
RUNS=100 race "panel-mode-gen for a source" "panel-mode-gen -q -p m236hgj --source imx8mp-ldb" cvt "cvt 1920 1080" --shell none
