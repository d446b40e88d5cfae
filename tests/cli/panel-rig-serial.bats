#!/usr/bin/env bats
# panel-rig in real time, against instruments on pseudo-terminals.
# shellcheck disable=SC2030,SC2031  # each test sets its own runner
load helpers
load bench

@test "a cycle reaches a serial supply, an LCUS and a Modbus board in order, and its log passes" {
  bench
  power-seq-plan cycle --hold 200ms | panel-rig run >log
  switched "$CYCLE"
  run -0 power-seq-check --strict --format json log
  json .simulated null
}

@test "a supply on TCP is read from inside 'with', which passes on its command's status" {
  bench lan
  run -7 panel-rig with -- sh -c 'panel-rig read | panel-limits --format json; exit 7'
  json '.checks[] | select(.id == "vcc") | .value' 5
  switched "$CYCLE"
}

@test "a Korad is set before it is switched on, and stays on between commands" {
  bench korad ", volts: 5.1 V"
  power-seq-plan on | panel-rig run
  run -0 panel-rig read
  says vcc=5.1V current=0.39A
  run -0 env -u PANEL panel-rig status --format json
  json '.values | .vcc, .signal, .backlight' "on on on"
  env -u PANEL panel-rig off
  switched "$CYCLE"
}

@test "each signal powers down in order, however often it comes" {
  bench
  for signal in INT:130 TERM:143 HUP:129; do
    : >events
    hold
    kill -"${signal%:*}" "$runner"
    await grep -q 'board 2 off' events
    kill -"${signal%:*}" "$runner" || true
    ends_with "${signal#*:}"
    says "powered down: vcc off, signal off, backlight off"
    switched "$CYCLE"
    run -1 power-seq-check --format json log
    failing run
  done
}

@test "over-current powers down in order" {
  bench
  hold
  echo 2.3 >psu.amps
  ends_with 3
  says "over-current: vcc draws 2.3 A" "powered down"
  switched "$CYCLE"
}

@test "a panel that an earlier command left on is watched too" {
  bench
  power-seq-plan on | panel-rig run
  echo 2.3 >psu.amps
  run -3 panel-rig measure --no-zero --warm-up 20s --pattern white --point 5 < <(yes "")
  says "over-current: vcc draws 2.3 A" "powered down"
  switched "$CYCLE"
}

@test "a job that touches the terminal from the background is not suspended" {
  bench
  hold
  kill -TTIN "$runner"
  echo 2.3 >psu.amps
  await grep -q 'psu 1 off' events
  ends_with 3
}

@test "a device that stops answering is named, and the rest go off" {
  bench
  hold
  touch board.mute
  ends_with 3
  says "board: no reply" "vcc off, signal off, backlight unknown"
  switched "$CYCLE"
}

@test "a plan that only powers down does so past a device that is silent" {
  bench
  power-seq-plan on | panel-rig run
  touch board.mute
  run -3 panel-rig run < <(power-seq-plan off)
  switched "$CYCLE"
}

@test "a reader that goes away powers down" {
  bench
  cycle 30000 | panel-rig run | grep -q 'backlight  on'
  switched "$CYCLE"
}

@test "a reader that has stalled delays no switch, and no exit after a signal" {
  bench
  mkfifo pipe
  exec 5<>pipe
  head -c 65536 /dev/zero >&5
  cycle 120 >plan
  panel-rig run --trace plan >pipe 2>&1 3>&- 5>&- &
  runner=$!
  await grep -q 'psu 1 off' events
  switched "$CYCLE"
  kill "$runner"
  touch errors
  ends_with 143
  exec 5>&-
}

@test "one process holds the rig; after a SIGKILL the next notices, and off recovers" {
  bench
  hold
  sed -i 's/^format/# edited\n&/' rig.yaml
  run -2 panel-rig --rig "$PWD/rig.yaml" off
  says "another panel-rig holds this rig"
  kill -KILL "$runner"
  ends_with 137
  run -1 panel-rig status
  says "ended without powering down"
  run -2 panel-rig with -- true
  says "run 'panel-rig off' first"
  env -u PANEL panel-rig off
  switched "$CYCLE"
  panel-rig status
}

@test "the off time holds from one command to the next" {
  bench
  sed 's/{min: 50, /{min: 700, /' "$PANEL" >slow.yaml
  power-seq-plan -p slow.yaml on >plan
  panel-rig run -p slow.yaml plan
  panel-rig off
  panel-rig run -p slow.yaml plan
  apart "psu 1 off" "psu 1 on" 700
}

@test "nothing is switched for a supply that does not answer or take its settings" {
  bench rigol ", amps: 4 A"
  run -3 panel-rig with -- true
  says "reads back 5 V and 3.2 A, not 5 V and 4 A"
  touch psu.mute
  run -3 panel-rig with -- true
  says "psu: no reply"
  run -3 panel-rig check --format json
  failing psu
  switched ""
}

@test "a supply that was left at too high a voltage is not switched on" {
  bench
  run -2 panel-rig run < <(cycle 200 | sed 's/level=5V//')
  says "its setting of 24 V is outside the absolute maximum"
  switched ""
}

@test "check asks every device and switches nothing" {
  bench
  run -0 panel-rig check --format json
  json '.checks[] | .id + "=" + .verdict' "psu=pass relay=unchecked board=pass meter=pass wiring=pass"
  switched ""
}

@test "measure asks for what the rig cannot do, and keeps its readings when the operator leaves" {
  bench
  run -2 panel-rig measure --no-warm-up --settle 0s --pattern white --serial A1 -o sheet.csv < <(echo)
  says "Put the probe on point 1, 52 mm from the left and 29 mm from the top" "no one is there"
  switched "$CYCLE"
  run -0 cat sheet.csv
  says "warm-up of 40 min was skipped" A1,white,5,251.5,0.3127,0.329 A1,white,1,
  run -1 optics-calc check sheet.csv
  says "the measuring was cut short"
}

@test "inspect.sh runs a real bench, and powers it down when it is killed" {
  bench
  sed -i 's/^devices:/&\n  video: {driver: command, show: [sh, -c, "cat >shown.ppm"]}/' rig.yaml
  "$ROOT/examples/inspect.sh" --no-label -o report.json < <(yes "") 2>errors 3>&- &
  runner=$!
  await test -s shown.ppm
  kill "$runner"
  ends_with 1
  switched "$CYCLE"
  run -1 panel-report report.json
}

@test "a program that switches is out of reach of Ctrl-C, and one that hangs is ended" {
  bench
  cat >rig.yaml <<'YAML'
format: 1
devices:
  gpio: {driver: command, timeout: 500 ms, on: [sh, -c, 'test $0 != 3 || sleep 30', "{channel}"],
         off: [sh, -c, 'read -r _ _ _ _ group _ </proc/$$/stat; echo 0 off $0 $((group == $$)) >>events', "{channel}"]}
signals:
  vcc:       {device: gpio, channel: 1}
  signal:    {device: gpio, channel: 2}
  backlight: {device: gpio, channel: 3}
YAML
  panel-rig off
  : >events
  run -3 panel-rig with -- true
  says "did not end within 500 ms"
  switched "off 3 1, off 2 1, off 1 1"
}
