#!/usr/bin/env bash
# 1080p, 24 bits, two links: the kernels beside memcpy, and the tools beside cat.
# shellcheck source=tests/bench/common.bash
source "$(dirname "$0")/common.bash"

bench-lvds

export PANEL=v236h1 RUNS=10
panel-pattern diagnose --frames 60 >frames.ppm
lvds-pack frames.ppm >words.bin
lvds-unpack words.bin | cmp - frames.ppm
sync  # or the kernel writes them out during the timing

race "pack 60 frames to /dev/null" "lvds-pack frames.ppm" "cat of the input" "cat frames.ppm"
race "unpack 60 frames to /dev/null" "lvds-unpack words.bin" "cat of the input" "cat words.bin"
race "pack 60 frames into a pipe" "lvds-pack frames.ppm | cat" "cat of the output" "cat words.bin | cat"
race "unpack 60 frames into a pipe" "lvds-unpack words.bin | cat" "cat of the output" "cat frames.ppm | cat"

peak_memory "pack, then unpack, a file" "lvds-pack frames.ppm && lvds-unpack words.bin"
for frames in 60 600; do
  peak_memory "draw, pack and unpack $frames frames" "panel-pattern diagnose --frames $frames | lvds-pack | lvds-unpack"
done
