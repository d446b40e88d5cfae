#!/usr/bin/env bats
# examples/inspect.sh on the simulated bench.
load helpers

# inspect STATUS RIG PANEL [OPTION...]: leaves the report's records in $output.
inspect() {
  run "-$1" "$ROOT/examples/inspect.sh" --rig "$2" -p "$3" -o report.json "${@:4}"
  output=$(<report.json)
}

@test "a good unit of each panel has no failure, and every tool has its say" {
  for model in $MODELS; do
    inspect 0 sim "$model"
    failing ""
    json .tool "label-decode panel-mode-check panel-rig panel-rig panel-report power-seq-check panel-limits optics-calc"
    json 'select(.tool == "optics-calc") | .simulated, (.checks[] | select(.id == "contrast") | .verdict)' "true pass"
  done
}

@test "each defect fails on its own item" {
  inspect 1 sim:dim m236hgj
  failing luminance
  inspect 1 sim:uneven v370b1
  failing white-variation
  inspect 1 sim:off-colour v296w1
  failing white-x
  inspect 1 sim:current v236h1
  json '.checks[] | select(.verdict == "fail" and .id != "power") | .id' "current-white current-black current-vstripe"
  inspect 1 sim:vcom v236bj1
  failing flicker
}

@test "a bench that trips or is stopped gives a failing report" {
  inspect 1 sim:short m236hgj
  says over-current
  inspect 1 sim:interrupt=60 m236hgj
  says "stopped by a signal"
}

@test "a step that dies without a word gives a failing report" {
  # shellcheck disable=SC2016
  printf '#!/bin/sh\nkill -KILL $PPID\n' >optics-calc
  chmod +x optics-calc
  PATH=$PWD:$PATH inspect 1 sim m236hgj
  says "it was expected, but left no record"
}

@test "hostile text in a label stays text" {
  # shellcheck disable=SC2016  # it must not be expanded
  run -1 "$ROOT/examples/inspect.sh" --rig sim -p m236hgj -o report.html --serial '<script>$(touch ran)</script>'
  output=$(<report.html)
  output=${output,,}
  says '&lt;script&gt;'
  lacks '<script'
  [[ ! -e ran ]]
}

@test "another model's label keeps the panel from being powered" {
  inspect 1 sim m236hgj --serial V370B1-L03
  json 'select(.tool == "power-seq-check" or .tool == "optics-calc") | .tool' ""
  says '"id":"model"'
}

@test "bad usage, and a mode that is not legal, are refused without a report" {
  run -2 "$ROOT/examples/inspect.sh" -p m236hgj --rig
  panel-mode-gen -p v370b1 >mode
  echo "the last unit's" >report.html
  run -2 "$ROOT/examples/inspect.sh" --rig sim -p m236hgj --mode mode -o report.html
  says "is not legal"
  [[ ! -e report.html ]]
}

@test "an open cell's transmittance is judged, and every record names the unit" {
  inspect 0 sim v236bj1
  json '.checks[] | select(.id == "transmittance-variation") | .verdict' pass
  same "$(jq -c '.dut | [.serial, .started] | map(values)' <<<"$output" | uniq | jq length)" 2
  panel-rig --rig sim:no-cell measure -p v236bj1 --pattern backlight --accept-assumed -o bare.csv
  inspect 1 sim:uneven v236bj1 --no-label --backlight bare.csv
  failing transmittance-variation
}

@test "under --require a good unit passes, a shorted one fails, and a broken bench is an error" {
  for case in 0:sim 1:sim:short 3:sim:fail=40 3:sim:dead=5 3:sim:dim,dead=200; do
    inspect "${case%%:*}" "${case#*:}" m236hgj --require "$ROOT/examples/required.txt"
  done
}

@test "--look judges what the operator saw against the buyer's limits" {
  printf 'format: 1\nextends: M236HGJ-L21\ncosmetic:\n  bright-dots: {max: 2}\n' >buyer.yaml
  inspect 1 sim buyer.yaml --look < <(printf 'b3\n\n\n\n\n\n')
  failing bright-dots
}
