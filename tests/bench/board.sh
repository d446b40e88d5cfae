#!/usr/bin/env bash
# panel-board-check beside the tools that only compile the same board, which is as large as a real one.
source "$(dirname "$0")/common.bash"

for i in $(seq 2000); do printf '#define PAD_%d 0x%x 0x%x 0 0 0\n' "$i" "$i" "$i"; done >pads.h
{
  echo '#include "pads.h"'
  cat "$ROOT/examples/imx8mp-evk.dts"
  for i in $(seq 600); do
    printf '/ { n%d: device-%d { compatible = "maker,device"; clocks = <&clk %d>; pins = <PAD_%d 1>; status = "okay"; }; };\n' "$i" "$i" "$i" "$i"
  done
  panel-mode-gen -q -p auo,g133han01 --source imx8mp-ldb --to overlay | grep -v '^/[a-z]'
} >board.dts
COMPILE="cpp -nostdinc -undef -x assembler-with-cpp board.dts | dtc -q -o board.dtb"
sh -c "$COMPILE"
panel-board-check -q board.dts board.dtb

RUNS=20 race "panel-board-check, a blob" "panel-board-check board.dtb" "dtc -O dts" "dtc -q -O dts board.dtb" --shell none
RUNS=10 race "panel-board-check, source" "panel-board-check board.dts" "cpp | dtc" "$COMPILE"
