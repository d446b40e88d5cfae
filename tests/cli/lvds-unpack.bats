load helpers

LINK=(--mapping vesa-24 --links 2)
MODE='Modeline "small" 25 64 68 72 80 16 17 18 20 -hsync +vsync'

sent() { panel-pattern --size 64x16 diagnose "$@"; }

@test "each panel's frames come back, and its timing passes its own check" {
  for model in $MODELS; do
    panel-pattern -p "$model" diagnose bars >sent.ppm
    lvds-pack -p "$model" sent.ppm >words.bin
    lvds-unpack -p "$model" words.bin | cmp - sent.ppm
    run -0 --separate-stderr lvds-unpack -p "$model" --to modeline words.bin
    # shellcheck disable=SC2154  # set by run
    [[ $stderr == *"the clock is not measured"*"the panel's typical"* ]]
    panel-mode-check -p "$model" <<<"$output"
  done
}

@test "the measured mode is the one sent" {
  sent --frames 2 | lvds-pack "${LINK[@]}" --mode "$MODE" --syncs -o wire.vcd
  run -0 lvds-unpack "${LINK[@]}" --to modeline wire.vcd
  says "25.00 64 68 72 80 16 17 18 20 -hsync +vsync"
  sent --frames 2 | lvds-pack "${LINK[@]}" --mode "$MODE" >words.bin
  run -2 lvds-unpack "${LINK[@]}" --to modeline words.bin
  says "no time base; give --clock"
  run -0 lvds-unpack "${LINK[@]}" --to modeline --clock 30MHz words.bin
  says " 30.00 64 " "is from --clock"
}

@test "the other mapping previews the wrong picture" {
  # Red 0x03 has R1 and R0 in the slots where JEIDA has R3 and R2.
  seen=$(panel-pattern --size 1x1 rgb:3,0,0 | lvds-pack --mapping vesa-24 --active-only |
    lvds-unpack --mapping jeida-24 --active-only --size 1x1 --to raw | od -An -tu1 | xargs)
  same "$seen" "12 0 0"
}

@test "a cut-off stream is an error, unless --frames stops before it" {
  sent --frames 2 | lvds-pack "${LINK[@]}" --mode "$MODE" | head -c 8000 >cut.bin
  run -2 lvds-unpack "${LINK[@]}" cut.bin -o out.ppm
  says "cut.bin: frame 2 is cut off after 5 of its 16 lines"
  [[ ! -e out.ppm ]]
  lvds-unpack "${LINK[@]}" --frames 1 cut.bin | cmp - <(sent)
}

@test "frames of another size than the panel's are an error" {
  sent --frames 2 | lvds-pack "${LINK[@]}" --mode "$MODE" >words.bin
  run -2 lvds-unpack -p v236h1 words.bin
  says "a frame is 64x16, not 1920x1080"
}

@test "a diagnosis is a record, and its verdict the exit status" {
  sent >sent.ppm
  diagnose() {
    lvds-pack --links 2 --active-only "$@" sent.ppm |
      lvds-unpack "${LINK[@]}" --active-only --size 64x16 --diagnose --expect sent.ppm --format json
  }
  run -0 diagnose --mapping vesa-24 --reserved
  json '.verdict, .values.wrong_pixels' "pass 0"
  run -1 diagnose --mapping jeida-24 --swap-links
  failing "mapping link-swap"
  run -1 diagnose --mapping vesa-24 --mirror
  failing mirror
}

@test "bars cannot show a wrong mapping, and that is no pass" {
  panel-pattern --size 64x16 bars | lvds-pack --mapping jeida-24 --mode "$MODE" >words.bin
  run -1 lvds-unpack --mapping vesa-24 --size 64x16 --expect bars --strict --format json words.bin
  json '.checks[] | select(.id == "mapping") | .verdict' unchecked
}

@test "the example testbench runs from our hex, and its VCD gives the picture back" {
  sent | lvds-pack --mapping vesa-24 --mode "$MODE" --syncs -o words.hex
  iverilog -o testbench "$ROOT/examples/lvds-testbench.v"
  vvp testbench
  lvds-unpack --mapping jeida-24 bridge.vcd | cmp - <(sent --frames 2)
  run -0 lvds-unpack --mapping jeida-24 --to modeline bridge.vcd
  says "64 68 72 80 16 17 18 20 -hsync +vsync" "--signals lvds_clk,lvds_data[0],"
}

@test "one wrong bit in the testbench's design is found" {
  sent | lvds-pack --mapping vesa-24 --mode "$MODE" -o words.hex
  sed 's/{b\[3:2\], g\[7:3\]}/{b[3], b[1], g[7:3]}/' "$ROOT/examples/lvds-testbench.v" >faulty.v
  iverilog -o testbench faulty.v
  vvp testbench
  run -1 lvds-unpack --mapping jeida-24 --size 64x16 --diagnose bridge.vcd
  says "bit-swap: slot 1 of lane 1 carries B1 in place of B2"
}

@test "a raster of another size is named, and not blamed on the wiring" {
  for size in 66x16 60x16 64x18 64x14; do
    for picture in white diagnose; do
      panel-pattern --size $size --frames 2 $picture | lvds-pack --mapping vesa-24 \
        --mode "Modeline \"a\" 1 ${size%x*} 70 72 80 ${size#*x} 20 21 24" >words.bin
      run -2 lvds-unpack --mapping vesa-24 --size 64x16 --expect $picture words.bin
      says "frames of $size, not 64x16"
    done
  done
}

@test "syncs fail on a panel that needs them low" {
  panel-pattern -p v296w1 diagnose >sent.ppm
  run -0 lvds-unpack -p v296w1 --diagnose --strict < <(lvds-pack -p v296w1 sent.ppm)
  lvds-pack --mapping vesa-24 --mode "$(panel-mode-gen -p v296w1)" --syncs sent.ppm >words.bin
  run -1 lvds-unpack -p v296w1 --diagnose --format json words.bin
  failing syncs
}

@test "sigrok's CSV is read when its column of times is all zeros" {
  panel-pattern --size 64x16 diagnose >sent.ppm
  lvds-pack --mapping vesa-24 --active-only --clock 20MHz --to vcd sent.ppm >wires.vcd
  sigrok-cli -I vcd:downsample=1000 -i wires.vcd -O csv:time=true >wires.csv
  lvds-unpack --mapping vesa-24 --active-only --size 64x16 wires.csv | cmp - sent.ppm
}

@test "four links give the picture back, from words and from the wires" {
  panel-pattern diagnose --size 64x16 -o sent.ppm
  for format in words vcd; do
    lvds-pack --mapping vesa-24 --links 4 --mode "Modeline x 20 64 68 76 84 16 17 18 20" --to "$format" -o wire sent.ppm
    lvds-unpack -q --mapping vesa-24 --links 4 wire | cmp - sent.ppm
  done
  run -2 lvds-pack --mapping vesa-24 --links 3 --table
}

@test "a long file, which is read ahead, gives what a pipe gives, and its cut-off end is found" {
  export PANEL=v236h1
  panel-pattern diagnose --frames 3 >frames.ppm
  lvds-pack frames.ppm >words.bin
  # shellcheck disable=SC2002  # the pipe is the point
  cat frames.ppm | lvds-pack | cmp - words.bin
  lvds-unpack words.bin | cmp - frames.ppm
  truncate -s -1 frames.ppm words.bin
  run -2 lvds-pack frames.ppm -o cut.bin
  says "frame 3 is cut off after 6220799 of its 6220800 bytes"
  run -2 lvds-unpack words.bin -o cut.ppm
  says "29699999 bytes are no whole number of 8-byte clocks"
}
