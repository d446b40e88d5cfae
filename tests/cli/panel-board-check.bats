#!/usr/bin/env bats
load helpers

EVK=$ROOT/examples/imx8mp-evk.dts

compile() { dtc -q -@ -I dts -O dtb -o "$2" "$1"; }

# What a run found, without the places that it names.
findings() {
  panel-board-check --format json "$@" | jq -c '[.panel, .values, [.checks[] | [.id, .verdict, .value, .found]]]'
}

# unpack BLOB NODE FOLDER: the node as files, as in /proc/device-tree.
unpack() {
  local name
  mkdir -p "$3"
  for name in $(fdtget -p "$1" "$2"); do
    printf '%b' "$(fdtget -t bx "$1" "$2" "$name" | sed -E 's/ ?([0-9a-f]+)/\\x\1/g')" >"$3/$name"
  done
  for name in $(fdtget -l "$1" "$2"); do
    [[ $name == __symbols__ ]] || unpack "$1" "${2%/}/$name" "$3/$name"
  done
}

@test "source, blobs, fdtoverlay's result and a folder all give the same findings" {
  panel-mode-gen -p m236hgj --source imx8mp-ldb --supply reg_vext_3v3 --backlight backlight_lvds --to overlay -o panel.dtso
  compile "$EVK" board.dtb
  compile panel.dtso panel.dtbo
  fdtoverlay -i board.dtb -o merged.dtb panel.dtbo
  unpack merged.dtb / folder
  run -1 panel-board-check --format json merged.dtb
  failing vcc
  expected=$(findings merged.dtb)
  for board in "$EVK" board.dtb; do
    for overlay in panel.dtso panel.dtbo; do same "$(findings "$board" --overlay "$overlay")" "$expected"; done
  done
  same "$(findings folder)" "$expected"
  same "$(findings panel.dtbo)" "$(findings panel.dtso)"
}

@test "source with includes and macros gives what cpp and dtc make of it" {
  mkdir -p include/soc
  sed 's/panel-timing/timing: &/' "$ROOT/examples/board.dts" >include/soc/base.dtsi
  printf '#define MHZ(n) ((n) * 1000000)\n#define SET(node, name, value) &node { name##ive = <value>; };\n' >include/units.h
  printf '#include <units.h>\n#include <soc/base.dtsi>\nSET(timing, de-act,\n0)\n&timing { clock-frequency = <MHZ(83)>; };\n' >board.dts
  cpp -nostdinc -undef -x assembler-with-cpp -I include board.dts -o board.tmp
  compile board.tmp board.dtb
  same "$(findings -p v370b1 -I include board.dts)" "$(findings -p v370b1 board.dtb)"
  for source in board.dts board.tmp; do
    run -1 panel-board-check -p v370b1 -I include "$source"
    says "(board.dts:5, /panel/panel-timing)" de-polarity
  done
  run -1 panel-mode-check -p v370b1 -I include board.dts
  run -2 panel-board-check -p v370b1 board.dts
  says "soc/base.dtsi (board.dts:2) was not found" "-I"
}

@test "each source's overlay compiles, applies, and sends the mode that was solved for" {
  for pair in imx6-ldb:imx6 imx93-ldb:imx93 {px30,rk3288}-lvds:rockchip {a20,a64,a83t}-lvds:allwinner rpi{,4}-dpi:rpi \
    sn65dsi8{3,4}:imx8mm; do
    panel-mode-gen -q -p v370b1 --source "${pair%:*}" --to overlay -o panel.dtso
    compile panel.dtso panel.dtbo
    compile "$FIXTURES/board/${pair#*:}.dts" board.dtb
    fdtoverlay -i board.dtb -o merged.dtb panel.dtbo
    run -0 panel-board-check --format json merged.dtb
    json '.panel, (.checks[] | select(.id == "encoder" or .id == "clock" or .id == "binding") | .verdict)' "V370B1-L03 pass pass pass"
  done
}

@test "where one endpoint stands for two links, a panel-lvds node has the one port of its schema" {
  panel-mode-gen -q -p m236hgj --source imx6-ldb --to overlay -o panel.dtso
  run -1 grep dual-lvds panel.dtso
  run -0 panel-board-check --strict --format json "$FIXTURES/board/imx6.dts" --overlay panel.dtso
  json '.values.links' 2
}

@test "a bridge's overlay sets the DSI rate for its lanes, and both links" {
  panel-mode-gen -q -p m236hgj --near vic:16 --source sn65dsi84 --dsi-lanes 4 --to overlay -o panel.dtso
  run -0 cat panel.dtso
  says "burst-clock-frequency = <891000000>" # 148.5 MHz x 24 bits / 4 lanes
  run -0 panel-board-check --strict --format json "$FIXTURES/board/imx8mm.dts" --overlay panel.dtso
  json '.values.links, .values.real_clock_khz' "2 148500"
}

@test "an overlay gives a datasheet's delays to the board's supply and backlight" {
  panel-mode-gen -p m236hgj --source imx8mp-ldb --supply reg_vext_3v3 --backlight backlight_lvds --to overlay -o panel.dtso
  run -0 cat panel.dtso
  says "off-on-delay-us = <500000>" "post-pwm-on-delay-ms = <450>" "pwm-off-delay-ms = <90>"
  run -2 panel-mode-gen -p m236hgj --source imx8mp-ldb --supply 'a>; b' --to overlay
  says "is no label"
  run -2 panel-mode-gen -p v370b1 --source "$ROOT/examples/fpga-source.yaml" --to overlay
  says "has no overlay"
}

@test "a kernel panel's node is one that its driver takes" {
  for panel in auo,g133han01 tianma,tm070jvhg33 auo,g101evn010; do
    panel-mode-gen -q -p "$panel" --typical --to dts-file -o panel.dts
    run -0 panel-board-check --strict panel.dts
    run -0 panel-mode-check -p "$panel" panel.dts
    run -1 grep panel-lvds panel.dts
  done
}

@test "the running board's clock counts over the tree's" {
  panel-mode-gen -q -p v370b1 --source imx8mp-ldb --to overlay -o panel.dtso
  echo 'media_disp2_pix 1 1 0 49500000 0 0 50000 Y' >clk_summary
  run -1 panel-board-check "$EVK" --overlay panel.dtso --clocks clk_summary
  says "49.5 MHz comes out" clk_summary:1
  run -2 panel-board-check "$EVK" --overlay panel.dtso --clocks "$EVK"
  says "no display clock"
}

@test "no panel, a blob without labels and a damaged blob are exit 2" {
  run -2 panel-board-check "$EVK"
  says "no LVDS panel"
  panel-mode-gen -q -p v370b1 --source imx8mp-ldb --to overlay -o panel.dtso
  dtc -q -o plain.dtb "$EVK"
  run -2 panel-board-check plain.dtb --overlay panel.dtso
  says "dtc -@"
  head -c 200 plain.dtb >cut.dtb
  run -2 panel-board-check cut.dtb
  says damaged
}

@test "the example Makefile leaves no blob of a board that fails" {
  cp "$ROOT/examples/Makefile" "$EVK" .
  panel-mode-gen -p v370b1 --source imx8mp-ldb --supply reg_vext_3v3 --to overlay -o panel.dtso
  run -2 make imx8mp-evk-panel.dtb
  [[ ! -e imx8mp-evk-panel.dtb ]]
  panel-mode-gen -p auo,g133han01 --source imx8mp-ldb --supply reg_vext_3v3 --to overlay -o panel.dtso
  run -0 make -B imx8mp-evk-panel.dtb
}
