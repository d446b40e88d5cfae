load helpers

CAPTURE=$ROOT/examples/power-up.csv
MAP=vcc=CH1,signal=CH2,backlight=CH3

@test "a scope capture fails on the interval that is wrong, and the plot marks it" {
  run -1 power-seq-check -p m236hgj --map "$MAP" --format json --plot plot.svg --embed-plots "$CAPTURE"
  failing signal-to-backlight
  json '.plots | length' 1
  grep -q '1. signal-to-backlight' plot.svg
}

@test "columns that are not named after signals are listed" {
  run -2 power-seq-check -p m236hgj "$CAPTURE"
  says "the columns are 'CH1', 'CH2', 'CH3'" "--map vcc=COLUMN"
  run -0 power-seq-check -p m236hgj --map vcc=1 "$CAPTURE"
  says "WARN" "signal was not captured" "unused" "'CH2', 'CH3'"
}

@test "a capture saved by a continental spreadsheet, or as UTF-16, reads the same" {
  power-seq-check -p m236hgj --map "$MAP" <"$CAPTURE" >expected || true
  tr ',.' ';,' <"$CAPTURE" | sed 's/$/\r/' | iconv -t UTF-16 >saved.csv
  run -1 power-seq-check -p m236hgj --map "$MAP" <saved.csv
  same "$output" "$(cat expected)"
}

@test "a file for each channel can be joined" {
  for channel in 2 3 4; do cut -d, -f1,$channel,5,6 "$CAPTURE" >"c$channel.csv"; done
  run -1 power-seq-check -p m236hgj --join --map vcc=c2.csv,signal=c3.csv:CH2,backlight=CH3 --format json c?.csv
  failing signal-to-backlight
  head -300 c4.csv >short.csv
  run -2 power-seq-check -p m236hgj --join --map "$MAP" c2.csv c3.csv short.csv
  says "short.csv: it spans another time"
}

@test "--strict fails on assumed limits until a user's spec supplies them" {
  power-seq-plan -p v296w1 cycle >plan
  run -0 power-seq-check -p v296w1 plan
  run -1 power-seq-check -p v296w1 --strict plan
  cat >mine.yaml <<'YAML'
format: 1
extends: V296W1-L02
power-sequence:
  intervals:
    vcc-rise:                {min: 0.5, max: 10, unit: ms}
    vcc-to-signal:           {min: 0, max: 50, unit: ms}
    signal-to-backlight:     {min: 500, unit: ms}
    backlight-to-signal-off: {min: 100, unit: ms}
    signal-off-to-vcc:       {min: 0, max: 50, unit: ms}
    off-time:                {min: 1000, unit: ms}
YAML
  run -0 power-seq-check -p mine.yaml --strict plan
}

@test "another panel's plan is judged by this panel's limits" {
  power-seq-plan -p m236hgj on >plan
  run -1 power-seq-check -p v236bj1 plan
  says "made for 'M236HGJ-L21'" "FAIL  vcc "
}

@test "--each-cycle gives a record a cycle" {
  power-seq-plan -p m236hgj cycle --count 3 --to vcd >plan.vcd
  run -0 power-seq-check -p m236hgj --each-cycle --format json plan.vcd
  json .values.cycle "1 2 3"
}

@test "nothing to check is never a pass" {
  run -2 power-seq-check -p m236hgj </dev/null
  run -2 power-seq-check -p m236hgj <<<$'panel-plan 1\n0 ms end'
  says "nothing to check"
  power-seq-plan -p m236hgj cycle | head -6 >cut-off
  run -2 power-seq-check -p m236hgj cut-off
  says "no end mark"
}

@test "a column added after a Rigol's time base, or a spoilt first row, changes nothing" {
  rise() { power-seq-check -p m236hgj --map vcc=CH1 --format json | jq '.checks[] | select(.id == "vcc-rise") | .value * 100 | round'; }
  samples() { seq 0 400 | awk -v step="$1" -v rest="$2" '{ print $1 * step "," ($1 < 100 ? 0 : $1 < 150 ? $1 / 10 - 10 : 5) rest }'; }
  # From 10% to 90% of a 5 ms ramp, in hundredths of a millisecond.
  same "$({ printf 'X,CH1,Start,Increment,Who\nSequence,Volt,0,1e-4,1\n'; samples 1 ,1; } | rise)" 400
  same "$({ printf 'X,CH1,Start,Increment,Who\nSequence,Volt,0,1e-4,1\n'; samples 1 ,,,1; } | rise)" 400
  for row in -,- NaN,0 '#DIV/0!,0'; do
    same "$({ printf 'time,CH1\n%s\n' "$row"; samples 0.0001 ""; } | rise)" 400
  done
}

@test "a capture pasted inside a Markdown fence is read" {
  run -1 power-seq-check -p m236hgj --map "$MAP" --format json < <(echo '```csv'; cat "$CAPTURE"; echo '```')
  failing signal-to-backlight
}

@test "--list needs no panel, and a channel that is left out is named until it is ignored" {
  run -0 power-seq-check --list --format json "$CAPTURE"
  json .subject "CH1 CH2 CH3"
  json '.values.samples' "$(yes "$(($(wc -l <"$CAPTURE") - 2))" | head -3 | paste -sd' ')"
  run -0 power-seq-check -p m236hgj --map vcc=CH1 --ignore CH2,CH3 "$CAPTURE"
  lacks unused
}

@test "a sigrok session reads as sigrok-cli reads it, from a file or a pipe" {
  sigrok-cli -d demo --samples 5000 -C D1,D7,A1 -o demo.sr
  # How many bits a channel has, and the greatest.
  bits() {
    sigrok-cli -i demo.sr -O bits | grep "^$1:" | cut -d: -f2 | grep -o '[01]' | sort | awk -v name="$1" 'END { print name ":" NR ":" $0 }'
  }
  run -0 power-seq-check --list --format json demo.sr
  json '"\(.subject):\(.values.samples):\(.values.max | round)"' "$(bits D1) $(bits D7) A1:5000:10"
  same "$(power-seq-check --list --format json < <(cat demo.sr) | jq -c .values)" "$(jq -c .values <<<"$output")"
  head -c -30 demo.sr >cut.sr
  run -2 power-seq-check --list cut.sr
  says "cut.sr: the archive is cut off"
}

@test "the bits of a sigrok session are joined in order, and a missing part is refused" {
  printf '[device 1]\ncapturefile=logic-1\nsamplerate=1 kHz\nunitsize=2\nprobe1=vcc\nprobe10=signal\n' >metadata
  rows() { for ((i = 0; i < $1; i++)); do printf '%b' "$2"; done; }
  rows 20 '\0\0' >logic-1-1
  for part in {2..9}; do rows 10 '\1\0' >"logic-1-$part"; done
  rows 20 '\1\2' >logic-1-10
  zip -q board.sr metadata logic-1-*
  run -1 power-seq-check -p m236hgj --format json board.sr
  json '.checks[] | select(.id == "vcc-to-signal") | .value' 80
  zip -qd board.sr logic-1-5
  run -2 power-seq-check -p m236hgj board.sr
  says "board.sr: the archive lacks 'logic-1-5'"
}

# agrees FILE SHARE: each figure of ngspice's in spice.log is ours, to within that share.
agrees() {
  run power-seq-check -p m236hgj --map current=vsense --format json "$1"
  local id name factor
  for each in vcc-rise:rise:1000 vcc-fall:fall:1000 ripple:ripple:1000 inrush:inrush:1 current:current:1; do
    IFS=: read -r id name factor <<<"$each"
    json "(.checks[] | select(.id == \"$id\") | .value) as \$ours | $(awk -v name="$name" '$1 == name { print $3 }' spice.log)
          | . * $factor | if (\$ours / . - 1 | fabs) < $2 then \"$id agrees\" else \"$id \(\$ours), not \(.)\" end" "$id agrees"
  done
}

@test "a load switch simulated in ngspice measures as ngspice measures it" {
  ngspice -b "$FIXTURES/capture/load-switch.cir" >spice.log 2>&1
  agrees uneven.txt 0.005
  failing ""
  # Through a scope with 20 mV of noise and counts of 30 mV.
  awk 'function scope(x) { return 0.03 * int((x + 0.04 * (rand() + rand() + rand() - 1.5)) / 0.03 + 100.5) - 3 }
       NR == 1 { srand(1); print; next } { print $1, scope($2), scope($3) }' even.txt >noisy.txt
  agrees noisy.txt 0.1
  failing ""

  sed 's/47n/10n/' "$FIXTURES/capture/load-switch.cir" >quick.cir
  ngspice -b quick.cir >spice.log 2>&1
  agrees uneven.txt 0.005
  failing "vcc-rise inrush"
}
