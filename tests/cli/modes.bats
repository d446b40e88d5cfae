#!/usr/bin/env bats
load helpers

@test "cvt's 1366x768 fails on its width and its clock" {
  run -1 panel-mode-check -p v370b1 < <(cvt 1366 768 60)
  says "the width is 1368, not 1366" "3.25 MHz over the maximum" "panel-mode-gen --near"
}

@test "a shipped spec, of which only a part is loaded, gives what a whole copy of it gives" {
  for model in $MODELS; do
    { cat "$ROOT/specs/${model,,}.yaml"; echo '# a copy'; } >copy.yaml
    check=(panel-mode-check --mode vic:16 --source imx8mp-ldb --ssc 1% --lamp-frequency 55kHz --format json)
    run -1 "${check[@]}" -p copy.yaml --strict
    same "$("${check[@]}" -p "$model")" "$output"
  done
}

@test "every mode must pass, unless --any or --preferred" {
  panel-mode-convert --mode dmt:0x56 --mode dmt:0x51 --to edid -o two.bin
  run -1 panel-mode-check -p v370b1 two.bin
  run -0 panel-mode-check -p v370b1 two.bin --any
  run -0 panel-mode-check -p v370b1 two.bin --preferred
  run -1 panel-mode-check -p v370b1 two.bin --select 'DTD 2'
  run -1 panel-mode-check -p v370b1 two.bin --mode vic:16 --any
}

@test "no mode, or one that cannot be read, is never a pass" {
  run -2 panel-mode-check -p v370b1 </dev/null
  { panel-mode-gen -p v370b1; echo 'Modeline "cut" 72 1366 1380'; } >modes.txt
  run -2 panel-mode-check -p v370b1 modes.txt --any
  says "PASS" "modes.txt:2: the mode stops"
  run -2 panel-mode-check -p v370b1 "$ROOT/examples/board.dts" absent.dts
}

@test "each panel's EDID passes edid-decode, which reads the same mode from it" {
  for model in $MODELS; do
    panel-mode-gen -p "$model" --to edid -o panel.bin
    run -0 edid-decode --check panel.bin
    says "conformity: PASS" "$model"
    same "$(edid-decode -X panel.bin | awk '/Modeline/ { print $3 + 0, $4, $5, $6, $7, $8, $9, $10, $11 }')" \
      "$(panel-mode-convert panel.bin | awk '{ print $3 + 0, $4, $5, $6, $7, $8, $9, $10, $11 }')"
  done
}

@test "an EDID is read from the dumps of other tools" {
  panel-mode-convert --mode dmt:0x56 --to edid -o panel.bin
  for dump in "edid-decode" "od -A x -t x1z -v" "od -A x -t x1" "od -A x -t x2"; do
    same "$($dump panel.bin | panel-mode-convert)" "$(panel-mode-convert panel.bin)"
  done
}

@test "a CTA and a DisplayID extension give the timings that edid-decode finds" {
  same "$(panel-mode-convert "$FIXTURES/modes/extensions.hex" | awk '{ print $3 + 0, $4, $5, $6, $7, $8, $9, $10, $11 }' | sort)" \
    "$(edid-decode -L -X "$FIXTURES/modes/extensions.hex" | awk '/Modeline/ { print $3 + 0, $4, $5, $6, $7, $8, $9, $10, $11 }' | sort)"
}

@test "each panel's devicetree compiles, and passes as source and as a blob" {
  for model in $MODELS; do
    panel-mode-gen -p "$model" --to dts-file -o panel.dts
    run -0 dtc -o panel.dtb panel.dts
    same "$output" ""
    run -0 panel-mode-check --strict -p "$model" panel.dts panel.dtb
  done
  head -c 100 panel.dtb >cut.dtb
  run -2 panel-mode-check -p v370b1 cut.dtb
  says "damaged"
}

@test "a folder like /proc/device-tree is read" {
  mkdir -p base/panel/panel-timing
  cell() { printf '%b' "$(printf '%08x' "$2" | sed 's/../\\x&/g')" >"base/panel/panel-timing/$1"; }
  cell clock-frequency 72000000
  cell hactive 1366; cell hfront-porch 14; cell hsync-len 56; cell hback-porch 64
  cell vactive 768; cell vfront-porch 1; cell vsync-len 3; cell vback-porch 28
  printf 'jeida-24\0' >base/panel/data-mapping
  run -0 panel-mode-check --strict -p v236bj1 base
  run -1 panel-mode-check -p v370b1 base --format json
  failing mapping
}

@test "an included file is followed, and one that includes itself is refused" {
  sed 's/panel-timing/t: &/' "$ROOT/examples/board.dts" >panel.dtsi
  printf '#include "panel.dtsi"\n&t { clock-frequency = <83000000>; hback-porch = <220>; };\n' >board.dts
  run -1 panel-mode-check -p v370b1 board.dts --format json
  failing clock
  echo '#include "panel.dtsi"' >>panel.dtsi
  run -2 panel-mode-check -p v370b1 board.dts
  says "include itself"
}

@test "the Verilog and the C compile, with the mode's figures" {
  panel-mode-convert --mode vic:16 --to verilog -o mode.vh
  # shellcheck disable=SC2016
  printf 'module m;\n`include "mode.vh"\ninitial $display("%%0d %%0d", H_TOTAL, PIXEL_CLOCK_HZ);\nendmodule\n' >m.v
  iverilog -o m m.v
  same "$(vvp m)" "2200 148500000"
  {
    echo 'struct drm_display_mode { int clock, hdisplay, hsync_start, hsync_end, htotal, vdisplay, vsync_start, vsync_end, vtotal, flags; };'
    echo 'enum { DRM_MODE_FLAG_PHSYNC = 1, DRM_MODE_FLAG_PVSYNC = 4 };'
    panel-mode-convert --mode vic:16 --to kernel
    echo 'static_assert(mode_1920x1080.htotal == 2200 && mode_1920x1080.flags == 5);'
  } | sed 's/static const/constexpr/' | c++ -std=c++20 -fsyntax-only -x c++ -
}

@test "rounding is said, and refused with --exact" {
  run -0 panel-mode-convert --mode dmt:0x04 --to edid -o vga.bin
  says "25.175 MHz is rounded to 25.18 MHz"
  run -2 panel-mode-convert --mode dmt:0x04 --to edid -o exact.bin --exact
  [[ ! -e exact.bin ]]
}

@test "a repaired mode passes" {
  cvt 1366 768 60 >cvt.txt
  panel-mode-gen -p v370b1 --near cvt.txt | panel-mode-check --strict -p v370b1
}

@test "no legal mode is exit 1, and writes nothing" {
  run -1 panel-mode-gen -p v370b1 --refresh 55 -o mode.txt
  says "47..53 or 57..63"
  [[ ! -e mode.txt ]]
  run -2 panel-mode-gen -p v370b1 --clock 72,5
  says "one clock or two"
}

@test "the example Makefile stops a build on a bad devicetree" {
  cp "$ROOT"/examples/{Makefile,board.dts} .
  run -2 make PANEL=v236bj1
  [[ ! -e board.dtb ]]
  run -0 make PANEL=v236bj1 STRAPS=SELLVDS=low
  [[ -s board.dtb ]]
}

@test "a size and a rate give the mode that cvt gives" {
  for size in "800 480 60" "1366 768 60" "1920 1080 50" "1280 1024 75"; do
    # shellcheck disable=SC2086
    same "$(panel-mode-convert -q <<<"hdmi_cvt=$size" | cut -d' ' -f3-)" "$(cvt $size | panel-mode-convert | cut -d' ' -f3-)"
  done
  # From cvt 0.1.2, which works these out as Linux does. 0.1.3 has a longer HSYNC in one, and more lines in the other.
  same "$(panel-mode-convert -q <<<"hdmi_cvt=1024 600 60" | cut -d' ' -f3-)" \
    "49.00 1024 1072 1168 1312 600 603 613 624 -hsync +vsync"
  same "$(panel-mode-convert -q <<<"hdmi_cvt=480 272 60" | cut -d' ' -f3-)" \
    "10.00 480 496 536 592 272 275 285 288 -hsync +vsync"
  same "$(panel-mode-convert -q <<<"video=LVDS-1:1920x1200MR@60" | cut -d' ' -f3-)" \
    "$(cvt -r 1920 1200 60 | panel-mode-convert | cut -d' ' -f3-)"
}

@test "each listed source has a mode for a panel of one link, which passes with that source" {
  for name in $(panel-mode-gen --list-sources | cut -d' ' -f1); do
    panel-mode-gen -q -p v370b1 --source "$name" -o mode.txt
    run -0 panel-mode-check -p v370b1 --source "$name" mode.txt
  done
  run -1 panel-mode-gen -p m236hgj --source imx93-ldb
  says "2 links, which imx93-ldb cannot drive"
  run -2 panel-mode-check -p v370b1 --pll 1039.5MHz mode.txt
  says "need --source"
}

@test "a record gives the clock and the PLL's rate" {
  run -0 panel-mode-gen -p m236hgj --typical --source imx8mp-ldb --format json
  same "$(jq -c '[.values.clock_khz, .values.pll_hz]' <<<"$output")" "[148500,1039500000]"
}

@test "a bridge's script runs, and is read back as its mode" {
  panel-mode-gen -q -p m236hgj --near vic:16 --source sn65dsi84 --dsi-lanes 4 --i2c-address 0x2d --to i2cset -o init.sh
  mkdir bin
  printf '#!/bin/sh\necho i2cset "$@"\n' >bin/i2cset
  chmod +x bin/i2cset
  run ! env PATH="$PWD/bin:$PATH" sh init.sh
  says "set BUS"
  PATH="$PWD/bin:$PATH" BUS=3 sh init.sh >written.txt
  grep -qx 'i2cset -y 3 0x2d 0x12 0x59' written.txt
  same "$(panel-mode-convert -q written.txt | cut -d' ' -f3-)" "$(panel-mode-convert --mode vic:16 | cut -d' ' -f3-)"
  run -1 panel-mode-check -p m236hgj "$FIXTURES/modes/bridge.dump" --format json
  failing bridge-errors
}

@test "a panel that needs its syncs low gets no mode whose syncs rest high" {
  panel-mode-gen -p v296w1 -o mode.txt
  run -0 panel-mode-check --strict -p v296w1 mode.txt
  run -1 panel-mode-check --strict -p v296w1 < <(sed 's/+vsync/-vsync/' mode.txt)
}
