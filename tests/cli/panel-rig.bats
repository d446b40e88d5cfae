#!/usr/bin/env bats
# panel-rig on the simulated bench, and its refusals.
load helpers

sim() { panel-rig --rig "sim${FAULT:+:$FAULT}" "$@"; }

@test "each panel's cycle runs, and its log passes and says that it is simulated" {
  for model in $MODELS; do
    power-seq-plan -p "$model" cycle --count 2 | sim run --accept-assumed >log
    run -0 power-seq-check -p "$model" --format json log
    json '.simulated, .values.cycles' "true 2"
  done
}

@test "a week of power cycling makes no one wait" {
  power-seq-plan -p m236hgj cycle --hold 10s --count 30000 >plan
  timeout 60 panel-rig --rig sim run plan >log
  same "$(grep -c 'vcc  *on' log)" 30000
}

@test "assumed limits must be accepted" {
  run -2 sim with -p v370b1 -- touch ran
  says "are assumed" --accept-assumed
  [[ ! -e ran ]]
  sim with -p v370b1 --accept-assumed -- touch ran
  [[ -e ran ]]
}

@test "a plan that is cut off anywhere, or is for another panel, is refused before any transfer" {
  power-seq-plan -p m236hgj cycle >plan
  for ((lines = 0; lines < $(wc -l <plan); lines++)); do
    run -2 sim run -p m236hgj --trace < <(head -n "$lines" plan)
    lacks " > "
  done
  run -2 sim run -p v236h1 plan
  says "the plan is for 'M236HGJ-L21'"
}

@test "a dry run opens no device, and refuses what a real one would" {
  run -0 panel-rig --rig "$ROOT/examples/bench.yaml" with -p m236hgj --dry-run -- true
  says "no device was opened" "vcc is on io channel 0"
  sed 's/volts: 5 V/volts: 12 V/' "$ROOT/examples/bench.yaml" >rig.yaml
  run -2 panel-rig --rig rig.yaml with -p m236hgj --dry-run -- true
  says "12 V is outside the absolute maximum"
}

@test "a port that is not there is a hardware fault" {
  printf 'format: 1\ndevices:\n  psu: {driver: korad-psu, port: absent}\nsignals:\n  vcc: {device: psu}\n' >rig.yaml
  run -3 panel-rig --rig rig.yaml read
  says "psu: cannot open" "absent"
}

@test "the bench remembers what was left on" {
  power-seq-plan -p m236hgj on | sim run
  run -0 sim status --format json
  json '.simulated, .panel, .values.vcc, .values.backlight' "true M236HGJ-L21 on on"
  power-seq-plan -p m236hgj off | sim run
  run -0 sim status --format json
  json .values.vcc off
}

@test "with passes on the status, hands down the rig and the panel, and logs to a file" {
  run -5 sim with -p m236hgj -o log -- sh -c 'panel-rig show white && panel-rig with -- panel-rig read; exit 5'
  says "# simulated" vcc=5V current-white=0.39A
  power-seq-check -p m236hgj --strict log
  run -143 sim with -p m236hgj -- sh -c 'kill $$'
  run -2 sim with -p m236hgj -- no-such-program
  says "no program 'no-such-program'"
}

@test "inside with, off works and a plan is refused" {
  run -0 sim with -p m236hgj -- sh -c 'panel-rig off && panel-rig status'
  [[ $output =~ vcc\ +off ]]
  run -2 sim with -p m236hgj -- sh -c 'power-seq-plan cycle | panel-rig run'
  says "does the switching"
}

@test "a signal during with stops the command and powers down" {
  # shellcheck disable=SC2016  # for the inner shell
  run -143 sim with -p m236hgj -o log -- sh -c 'trap "touch told; exit" TERM; kill $PPID; while :; do sleep 0.05; done'
  says "powered down: vcc off"
  [[ -e told ]]
  run -1 power-seq-check -p m236hgj --format json log
  failing run
}

@test "injected faults end with the panel off" {
  FAULT=short run -3 sim with -p m236hgj -- true
  says over-current "powered down"
  FAULT=interrupt=60 run -130 sim with -p m236hgj -- true
  FAULT=dimm run -2 sim status
  says "did you mean 'dim'"
}

@test "the trace shows the bytes on the wire" {
  run -0 sim with -p m236hgj --trace -- true
  says 'simulated psu > "VOLT 5.000\n"' 'simulated psu < "5.0000\n"' 'simulated io > 02 '
}

@test "read gives panel-limits the current at each rated pattern" {
  sim read -p m236hgj --patterns >readings
  run -0 panel-limits -p m236hgj --format json <readings
  json '.simulated, (.checks[] | select(.id | startswith("current")) | .value)' "true 0.39 0.96 0.86"
}

@test "the EDID describes a legal mode" {
  sim edid -p v370b1 | panel-mode-check -p v370b1
}

@test "show takes a pattern or a picture of the panel's size, and only with a legal mode" {
  panel-pattern -p m236hgj black >black.ppm
  run -0 sim with -p m236hgj -- sh -c 'panel-rig show white && panel-rig show <black.ppm && panel-rig read'
  says current=0.96A
  run -2 sim show -p v236h1 < <(panel-pattern -p v370b1 white)
  says "the picture is 1366x768"
  run -2 sim show -p m236hgj whte
  says "did you mean 'white'"
  run -2 sim show -p m236hgj --mode vic:4 white
  says "is not legal for M236HGJ-L21"
}

@test "measure gives optics-calc a whole sheet, and a skipped warm-up is a warning" {
  sim measure -p m236hgj --serial 'A,1' >sheet
  run -0 optics-calc check -p m236hgj --format json sheet
  json '.simulated, (.checks[] | select(.id == "contrast" or .id == "warm-up") | .verdict)' "true pass pass"
  sim measure -p m236hgj --no-warm-up >sheet
  run -0 optics-calc check -p m236hgj --format json sheet
  json '.checks[] | select(.id == "warm-up") | .verdict' warn
}

@test "vcom stores a code only with --commit" {
  export PANEL=v236bj1
  # shellcheck disable=SC2016  # for the inner shell
  FAULT=vcom run -0 sim with -q --accept-assumed -- sh -c 'for words in get "set 0x800" tune "tune --commit" get; do
    panel-rig vcom $words --format json; done'
  json '.values | "\(.code)/\(.stored_code)"' "1691/1691 2048/1691 2291/1691 2291/2291 2291/2291"
  run -2 sim vcom get --commit
  run -2 sim vcom set 5000
  says "from 0 to 4095"
}

@test "a model's name may hold a #" {
  printf 'format: 1\nextends: M236HGJ-L21\nmodel: "Unit #2"\n' >unit.yaml
  power-seq-plan -p unit.yaml cycle | sim run -p unit.yaml >log
  run -0 power-seq-check -p unit.yaml --strict log
  lacks "made for"
}

@test "a kernel's panel is planned with its assumed limits marked, and gets no voltage by guess" {
  run -0 power-seq-plan -p auo,g133han01 cycle
  says assumed
  echo "$output" >plan
  run -2 sim run plan
  says --accept-assumed
  sim run --accept-assumed plan | power-seq-check -p auo,g133han01
  sed 's/ volts: 5 V,//' "$ROOT/examples/bench.yaml" >rig.yaml
  run -2 panel-rig --rig rig.yaml with -p auo,g133han01 --accept-assumed --dry-run -- true
  says "has no voltage for vcc"
}

@test "the simulator's default panel does not depend on the specs on the path" {
  printf 'format: 1\nextends: V370B1-L03\nmodel: AAA\n' >aaa.yaml
  PANEL_SPEC_PATH=$PWD run -0 sim status --format json
  json .panel M236HGJ-L21
}

@test "--every runs a check while lit, and one that fails ends the run" {
  power-seq-plan -p m236hgj cycle --count 6 >plan
  # shellcheck disable=SC2016  # for the inner shell
  run -0 --separate-stderr sim run plan --every 3 -- sh -c 'echo noise; panel-rig show white; echo "$PANEL_CYCLE" $(panel-rig read) >>seen'
  lacks noise
  same "$(paste -sd' ' seen)" "3 # simulated vcc=5V current-white=0.39A 6 # simulated vcc=5V current-white=0.39A"
  run -1 sim run -o log --every 2 -- false <plan
  says "exited with 1 in cycle 2" "powered down"
  run -1 power-seq-check -p m236hgj --format json log
  failing run
  run -2 sim run plan --every 7 -- true
}

@test "--resume goes on after Ctrl-C, only with the same plan, and the trend is drawn" {
  power-seq-plan -p m236hgj cycle --count 12 >plan
  FAULT=interrupt=500 run -130 sim run plan --resume log
  cp log before
  run -2 sim run --resume log < <(power-seq-plan -p m236hgj cycle --count 12 --hold 3s)
  says "give the same plan"
  run -2 sim run plan --resume plan
  cmp log before
  sim run plan --resume log
  same "$(grep -c 'cycle .* done' log)" 12
  run -0 power-seq-check -p m236hgj --strict --format json --plot trend.svg log
  json .values.cycles 12
  grep -q '12 of 12 cycles done' trend.svg
  run -0 sim run plan --resume log
  says "all 12 cycles are done"
}

@test "read gives every sensor's readings under their names" {
  mkdir hwmon iio
  echo 23500 >hwmon/temp1_input
  echo 2000 >iio/in_voltage0_raw
  echo 0.5 >iio/in_voltage_scale
  cat >rig.yaml <<'YAML'
format: 1
devices:
  room:  {driver: hwmon, chip: ./hwmon, read: {ambient: temp1}}
  adc:   {driver: iio, chip: ./iio, read: {vbl: {channel: in_voltage0, scale: 24}}}
  probe: {driver: command, read: [printf, 'humidity=40%%\nvolts=3\n']}
YAML
  run -0 panel-rig --rig rig.yaml read
  same "${lines[*]}" "ambient=23.5C vbl=24V humidity=40% # probe-volts=3V"
  run -0 panel-limits -p v370b1 --format json <<<"$output"
  json '.checks[] | select(.id == "ambient" or .id == "vbl") | .verdict' "pass pass"
  echo 1 >hwmon/temp1_fault
  run -3 panel-rig --rig rig.yaml read
}

@test "look adds up the operator's findings, and leaves the rest of its input" {
  run -0 --separate-stderr bash -c 'panel-rig --rig sim look -p m236hgj; cat' < <(printf 'b9\n<\n2\r\nd l\n\n2D\nmm\n\nnext unit\n')
  same "${lines[*]}" "# simulated bright-dots=2 dark-dots=3 total-dots=5 lines=1 mura=2 next unit"
  for answers in '\n\n\n\n\n' 'b 2\n\n\n\n\n\n' 'fine\n\n\n\n\n\n'; do
    run -2 sim look -p m236hgj < <(printf %b "$answers")
    lacks dots=
  done
}
