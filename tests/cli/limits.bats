#!/usr/bin/env bats
# Input past a stated limit is refused, by name, without first being held in memory. Most of these inputs never end.
load helpers

# refused WORDS COMMAND [MEGABYTES]
refused() {
  local megabytes=${3-256} cap
  cap="ulimit -v $((megabytes * 1024))"
  # AddressSanitizer reserves terabytes of address space, so there the cap is on what is resident.
  if grep -q __asan_init "$(command -v panel-spec)"; then
    cap="export ASAN_OPTIONS=quarantine_size_mb=16:hard_rss_limit_mb=$((megabytes * 3))"
  fi
  run -2 bash -c "$cap; $2" </dev/null
  says "$1"
}

# repeat COUNT TEXT
repeat() { yes -- "$2" | head -n "$1" | tr -d '\n'; }
export -f repeat

@test "a line without end" {
  for reader in 'panel-limits -p v370b1' 'power-seq-check -p v370b1' 'optics-calc check -p v370b1' 'optics-calc flicker' \
    'label-decode' 'panel-report' 'lvds-unpack -p v370b1 --from hex' 'panel-rig --rig sim run -p m236hgj'; do
    refused "1 MiB" "tr '\0' 1 </dev/zero | $reader"
  done
}

@test "YAML: size, nesting, aliases and a chain of extends" {
  refused "256 KiB" "yes '# more' | panel-spec lint /dev/stdin"
  refused "256 KiB" "yes '# more' | panel-rig --rig /dev/stdin status"
  refused "32" "{ printf 'format: '; repeat 100000 [; } | panel-spec lint /dev/stdin"

  echo 'a0: &a0 [x, x, x, x, x, x, x, x, x, x]' >aliases.yaml
  for i in {1..12}; do echo "a$i: &a$i [$(repeat 10 "*a$((i - 1)), ")]"; done >>aliases.yaml
  refused "50000" "panel-spec lint aliases.yaml"

  cp "$ROOT/examples/my-panel.yaml" 0.yaml
  for i in {1..9}; do printf 'format: 1\nextends: %s.yaml\n' $((i - 1)) >"$i.yaml"; done
  run -0 panel-spec show 7.yaml
  refused "8" "panel-spec show 9.yaml"
}

@test "modes: size, number, nesting and includes" {
  refused "16 MiB" "yes | panel-mode-convert"
  refused "20000" "yes 'Modeline \"a\" 72 1366 1380 1436 1500 768 769 772 800' | head -20001 | panel-mode-convert"
  refused "64" "{ echo '/dts-v1/; / {'; repeat 100000 'a {'; } | panel-mode-convert --from dts"
  refused "100000" "{ echo '/dts-v1/; / {'; seq -f 'n%.0f { };' 100001; echo '};'; } | panel-mode-convert --from dts"
}

@test "tables: columns, and lines above the header" {
  for reader in power-seq-check panel-limits 'optics-calc check'; do
    refused "4096" "{ printf time,vcc; repeat 5000 ,x; echo; echo 0,0; } | $reader -p v370b1"
  done
  refused "200" "yes 'a title' | optics-calc check -p v370b1"
}

@test "pictures: a side, and the whole" {
  refused "32768" "{ echo 'P6 40000 1 255'; cat /dev/zero; } | lvds-pack --mapping vesa-24 --links 1 --active-only"
  refused "pixels" "{ echo 'P6 32768 32768 255'; cat /dev/zero; } | label-decode --image -"
  refused "32768" "panel-pattern --size 40000x1 white"
}

@test "records: nesting and number" {
  refused "16" "{ printf '{\"values\":{\"a\":'; repeat 100000 [; } | panel-report"
  run -0 panel-limits -p v370b1 vcc=12V --format json -o record.json
  # shellcheck disable=SC2016
  run -1 bash -c 'yes "$(<record.json)" | panel-report --to tap | grep -A3 "^not ok"; exit "${PIPESTATUS[1]}"'
  says "100000"
}

@test "waveforms: nesting and pulses" {
  refused "256" "yes '\$scope module m \$end' | power-seq-check -p v370b1 --from vcd"
  refused "200000" "{ echo '\$timescale 1 s \$end \$var wire 1 ! vcc \$end \$enddefinitions \$end'
    seq 1000000 | awk '{ print \"#\" \$1; print \$1 % 2 \"!\" }'; } | power-seq-check -p v370b1"
}
