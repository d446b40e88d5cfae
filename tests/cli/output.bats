#!/usr/bin/env bats
# Where the tools write, and in which format.
load helpers

@test "an input is never replaced, under any name" {
  printf 'serial,vcc\nA,5\n' >readings.csv
  cp readings.csv kept
  ln -s readings.csv link
  for name in readings.csv ./link; do
    run -2 panel-limits -p m236hgj readings.csv -o "$name"
    says "it is an input too"
  done
  # shellcheck disable=SC2094
  run -2 panel-limits -p m236hgj -o readings.csv <readings.csv
  cmp readings.csv kept

  printf 'format: 1\nextends: M236HGJ-L21\n' >mine.yaml
  run -2 panel-mode-gen -p mine.yaml -o mine.yaml
  says "it is an input too"
  panel-limits -p m236hgj --format json vcc=5V | tee first.json >second.json
  run -2 panel-report first.json second.json -o second.json
  cmp first.json second.json
}

@test "a read-only file is kept" {
  echo signed >report
  chmod a-w report
  run -2 panel-limits -p m236hgj vcc=5V -o report
  says read-only
  same "$(<report)" signed
}

@test "a link stays a link, whether or not its file is there yet" {
  mkdir archive
  ln -s archive/today latest
  ln -s nowhere/today lost
  ln -s loop loop
  panel-limits -p m236hgj vcc=5V -o latest
  run -2 panel-limits -p m236hgj vcc=5V -o lost
  run -2 panel-limits -p m236hgj vcc=5V -o loop
  grep -q PASS archive/today
  [[ -L latest && -L lost && -L loop ]]
}

@test "the file behind an open descriptor keeps what it holds" {
  ln -s /dev/stdout out
  for name in /dev/stderr /dev/fd/1 /proc/self/fd/2 out; do
    { echo before; panel-limits -p m236hgj vcc=5V -o "$name"; echo after; } >log 2>&1
    same "$(grep -oE '^(before|PASS|after)' log | paste -sd' ')" "before PASS after"
  done
}

@test "a plot is written with the same care" {
  cp "$ROOT/examples/optics/readings.csv" readings.svg
  run -2 optics-calc check -p m236hgj readings.svg --plot readings.svg
  cmp readings.svg "$ROOT/examples/optics/readings.csv"
  run -2 optics-calc check -p m236hgj readings.svg --plot both.svg -o ./both.svg
  says "--output names this file too"
}

@test "the extension of -o chooses the format, unless --format does" {
  panel-limits -p m236hgj vcc=5V -o unit.JSON
  same "$(jq -r .verdict unit.JSON)" pass
  panel-mode-gen -p m236hgj | panel-mode-check -p m236hgj -o mode.csv
  grep -q '^tool,panel,' mode.csv
  panel-limits -p m236hgj vcc=5V --format text -o text.json
  grep -q '^PASS' text.json
  label-decode -p m236hgj --encode date=2012-01-31 sequence=1 -o labels.csv
  same "$(wc -l <labels.csv)" 1
}

@test "a serial comes back from our own CSV as it went in" {
  for serial in -A12 =1+1 "'-A12" "'A" 1E5 007 '@a,b'; do
    panel-rig -q --rig sim measure -p m236hgj --pattern white --point 5 --serial="$serial" -o light.csv
    run -0 optics-calc check -p m236hgj --format json light.csv
    json .values.serial "$serial"
  done
}
