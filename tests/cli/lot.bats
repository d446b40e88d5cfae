#!/usr/bin/env bats
# A unit's verdict under --require, and the report on a lot.
load helpers

# attempt SERIAL STARTED READING...: one record.
attempt() { PANEL_SERIAL=$1 PANEL_STARTED=$2 panel-limits -p m236hgj --format json "${@:3}" || true; }
# crash SERIAL STARTED CODE: the record of a step that exits so.
crash() { PANEL_SERIAL=$1 PANEL_STARTED=$2 panel-report -q --run bench -- sh -c "exit $3"; }
# lot FILTER EXPECTED: of the lot's own record, in the output of the last `run`.
lot() { json "select(.values | has(\"units\")) | $1" "$2"; }
units() { json 'select(.values.result) | "\(.subject)=\(.values.result)"' "$1"; }
T=2026-03-01T08

@test "--require tells a good panel, a bad one and a broken bench apart" {
  printf '# supply\r\nVCC\r\n\r\npanel-limits:vcc-absolute\r\n' >checks
  attempt A $T:00Z vcc=5V bright-dots=1 >good
  attempt A $T:00Z vcc=5.7V >bad
  attempt A $T:00Z ambient=25C >other
  crash A $T:00Z 3 >bench
  crash A $T:00Z 2 >step
  run -0 panel-report --require checks good
  says "PASS  Panel report" "Not checked: bright-dots" "Tested: 2026-03-01 08:00 UTC"
  run -1 panel-report --require checks bad step
  says "FAIL  Panel report" "Out of spec: vcc"
  for files in other "good step" "good bench" "bad bench" "good absent" /dev/null; do
    # shellcheck disable=SC2086
    run -3 panel-report --require checks $files
    says "ERROR  Panel report"
  done
  run -3 panel-report --require checks --to junit good bench
  says 'failures="0" errors="1"'
}

@test "a required check that is misspelt, unchecked or only warns is an error" {
  attempt A $T:00Z vcc=5V bright-dots=1 | jq -c '.checks[1].verdict = "warn"' >records
  run -3 panel-report --require <(echo vcc-absolte) records
  says "did you mean 'vcc-absolute'?"
  for id in bright-dots vcc-absolute optics-calc:vcc; do run -3 panel-report --require <(echo "$id") records; done
  run -2 panel-report --require <(echo '# nothing') records
}

@test "a report fails when its records, label or readings name two units" {
  export PANEL_STARTED=$T:00Z
  attempt 01C1A0223V10042 $T:00Z vcc=5V >supply
  label() { PANEL_SERIAL=01C1A0223V10042 label-decode -p m236hgj --format json "$1"; }
  light() { printf 'serial,white\n%s,250\n' "$1" | PANEL_SERIAL=01C1A0223V10042 optics-calc check -p m236hgj --format json; }
  run -0 panel-report supply <(label 01-C1-A-0223V-1-0042) <(label M236HGJ-L21) <(light 01c1a0223v10042) <(light '')
  for other in "attempt B $T:00Z vcc=5V" "label 01C1A0223V10043" "light B"; do
    run -1 panel-report --to json supply <($other)
    failing identity
    run -3 panel-report --require <(echo vcc) supply <($other)
  done
  PANEL_SERIAL=B run -1 panel-report supply
  run -3 panel-report --require <(echo vcc) supply <(attempt 01C1A0223V10042 $T:30Z vcc=5V)
  says "2 attempts"
}

@test "yields count units, in the order of time, and leave errors out" {
  attempt A $T:00Z vcc=5V >a.json
  attempt B 2026-03-01T07:30-02:00 vcc=5.1V >b1.json # the retest, at 09:30 UTC
  attempt b $T:10Z vcc=5.7V >b2.json
  attempt C $T:20Z vcc=5.7V >c1.json
  crash C $T:50Z 3 >c2.json
  crash D $T:30Z 3 >d1.json
  attempt D $T:35Z vcc=4.9V >d2.json
  crash E $T:40Z 3 >e.json
  run -1 panel-report --lot --to json .
  units "A=pass b=pass C=fail D=pass E=error"
  lot '.values | .units, .first_pass_yield_pct, .final_yield_pct, .errors, .attempts' "5 50 75 1 8"
  json 'select(.values.first_pass_failures) | .values[]' "vcc 2 1"
  # 5, 5.7, 5.7 and 4.9 V: the mean is 5.325, and the deviation is the root of 0.5675 / 3.
  json 'select(.subject == "vcc") | .values | .mean, .stdev, .cpk' "5.325 0.4349 0.134"
  run -1 panel-report --lot --to csv ./*.json
  same "$(cut -d, -f1-4 <<<"$output" | paste -sd' ')" \
    "serial,verdict,first_verdict,attempts A,pass,pass,1 b,pass,fail,2 C,fail,fail,2 D,pass,pass,2 E,error,error,1"
  run -3 panel-report --lot --require <(echo vcc) a.json e.json
  run -0 panel-report --lot a.json b?.json
}

@test "a retest must measure what failed" {
  { attempt A $T:00Z vcc=5.7V; attempt A $T:10Z ambient=25C bright-dots=1; } >records
  run -1 panel-report --lot records
  says "0 passed, 1 failed" "failed before, and not measured again: vcc"
  lacks "Not checked" # no verdict rests on that attempt
}

@test "a cut-off or foreign file is reported, and no unit vanishes" {
  attempt A $T:00Z vcc=5V >a.json
  { attempt B $T:10Z vcc=5V | head -c 120; attempt C $T:20Z vcc=5V; } >appended.json
  { attempt D $T:30Z vcc=5V; printf '{"to'; } >d.json
  { printf 'x\0y\n'; attempt E $T:40Z vcc=5V; attempt F $T:50Z vcc=5V; } >stream.json
  attempt '' '' vcc=5V >nameless.json
  echo '{"name": "a package"}' >package.json
  : >empty.json
  panel-report --lot -o report.json a.json
  run -1 --separate-stderr panel-report --lot --to json ./*.json absent.json
  units "A=pass B=error C=pass D=error E=pass F=pass"
  lot '.notes[] | capture("(?<name>[a-z]+).json").name' "appended d empty nameless package report stream absent"
  run -2 panel-report --lot package.json
}

@test "a serial seen twice, a unit tested in part and records without a time are findings" {
  { attempt A $T:00Z vcc=5V ambient=25C; attempt A $T:10Z vcc=5V ambient=25C; attempt B $T:20Z vcc=5V; } >records
  printf 'serial,vcc,ambient\nC,5,25\n' | panel-limits -p m236hgj --format json >old
  run -0 panel-report --lot --to json records old
  lot '.checks[] | select(.verdict == "warn") | "\(.id)=\(.hint[-1:])"' "duplicates=A complete=B times=C"
  run -1 panel-report --lot --strict records old
}

@test "a first attempt that lost records is a finding, though the retest is whole" {
  { attempt A $T:00Z vcc=5V; attempt A $T:10Z vcc=5V ambient=25C; } >records
  run -0 panel-report --lot --to json records
  lot '.checks[] | select(.id == "complete") | .verdict' warn
}

@test "the page shows drift, and hostile text stays text" {
  attempt '<b>&' $T:00Z vcc=5V | jq -c '.dut.station = "<i>" | .checks[0].id = "<u>" | . as $unit | range(12) as $n |
    $unit | .dut.serial += "\($n)" | .dut.started = "2026-03-01T08:\(10 + $n)Z" | .checks[0].value += $n / 100' >records
  run -0 panel-report --lot --to html records
  says "drifts +0.11 V" "&lt;b&gt;&amp;11" Signature
  for tag in '<b>&' '<i>' '<u>'; do lacks "$tag"; done
}

@test "lot.sh saves each attempt, shows its verdict, and goes on where it was" {
  label-decode -p m236hgj --encode date=2012-01-31 sequence=1 --count 2 >labels
  station() { "$ROOT/examples/lot.sh" L1 "$ROOT/examples/required.txt" -p m236hgj --rig "$1"; }
  run -1 station sim:dim < <(head -1 labels)
  says "FAIL  Unit" "Out of spec: luminance"
  run -0 station sim <labels
  says "PASS  Unit"
  same "$(cut -d, -f2-4 L1/lot.csv | paste -sd' ')" "verdict,first_verdict,attempts pass,fail,2 pass,pass,1"
  grep -q 'Chromaticity' L1/lot.html
}

@test "optics-calc plots every item of its summary, and agrees with the lot report" {
  cp "$ROOT/examples/optics/lot.csv" .
  run -1 optics-calc check -p m236hgj --summary --format json --plot lot.svg lot.csv
  for item in $(jq -r '.values.item // empty' <<<"$output"); do grep -q ">$item</text>" lot.svg; done
  figures='select(.values.cpk) | .values | [.item, .measured, .failed, .mean, .stdev, .cpk]'
  jq -c "$figures" <<<"$output" | sort >summary
  run -1 panel-report --lot --to json <(optics-calc check -p m236hgj --format json lot.csv)
  same "$(jq -c "$figures" <<<"$output" | sort)" "$(<summary)"
  same "$(wc -l <summary)" 5
}

@test "optics-calc takes repeats in the order of time, not of the files" {
  printf 'serial,started,white\nA,2026-03-01T09:30+01:00,250\n' >a.csv
  printf 'serial,date,time,white\nA,2026-03-01,08:15:00,150\n' >b.csv
  printf 'white\n240\n' | PANEL_SERIAL=A PANEL_STARTED=$T:45Z optics-calc check -p m236hgj -o 0.json
  run -0 optics-calc check -p m236hgj --format json --repeats last a.csv b.csv
  json '.checks[0].value' 250
  run -1 optics-calc check -p m236hgj --format json --repeats first a.csv b.csv
  PANEL_SERIAL=A PANEL_STARTED=$T:05Z optics-calc check -p m236hgj -o 1.json <<<$'white\n230'
  run -0 optics-calc check -p m236hgj --format json --repeats last 0.json 1.json
  json '.checks[0].value' 240
  lacks "in the order given"
  run -1 optics-calc check -p m236hgj --repeats last <<<$'serial,white\nA,250\nA,150'
  says "in the order given"
}
