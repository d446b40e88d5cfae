#!/usr/bin/env bats
# panel-rig believes its measurements and its devices, not its settings.
# shellcheck disable=SC2030,SC2031,SC2016  # each test sets its own runner; the quotes are for inner shells
load helpers
load bench

@test "a supply that rises past the absolute maximum is switched off, and the log has what it measured" {
  bench
  hold
  echo 7 >psu.volts
  ends_with 3
  says "over-voltage: 7 V is outside the absolute maximum" "powered down"
  switched "$CYCLE"
  run -1 power-seq-check --format json log
  json '.checks[] | select(.id == "vcc") | .verdict, .value' "fail 7"
}

@test "a supply that gives 12 V for 5 never gets as far as the backlight" {
  bench
  echo 12 >psu.volts
  run -3 panel-rig with -- true
  says "over-voltage: 12 V"
  run -1 grep 'board 2 on' events
}

@test "a fault before the video is logged alone, with no overrun of an earlier power-down" {
  bench
  echo 12 >psu.volts
  cycle 120 >plan
  run -3 panel-rig run plan
  says "fault: over-voltage"
  lacks overruns
}

@test "a run that is refused leaves no new log, and keeps an old one" {
  bench
  sed -i 's/port: psu/port: absent/' rig.yaml
  power-seq-plan cycle --count 2 >plan
  echo kept >old
  for option in -o --resume; do
    run ! panel-rig run plan "$option" log
    says "cannot open"
    [[ ! -e log ]]
  done
  run ! panel-rig run plan -o old
  same "$(<old)" kept
}

@test "a supply that stays low, or collapses, is a fault too" {
  bench
  echo 3.3 >psu.volts
  run -3 panel-rig with -- true
  says "under-voltage: vcc measures 3.3 V"
  run -1 grep 'board 2 on' events
  rm psu.volts
  run -3 panel-rig with -- sh -c 'echo 4.2 >psu.volts; exec sleep 30'
  says "under-voltage: vcc measures 4.2 V" "powered down"
}

@test "a panel that dies in the second cycle is a fault, and a dummy load is none" {
  bench
  power-seq-plan cycle --hold 900ms --count 3 >plan
  run -3 panel-rig run plan --every 1 -- sh -c 'test $PANEL_CYCLE = 1 || echo 0 >psu.amps'
  says "cycle 1 done" "under-current: vcc draws 0 A"
  lacks "cycle 2 done"
  echo "load: dummy" >>rig.yaml
  panel-rig with -o log -- true
  run -0 power-seq-check --format json log
  json '.checks[] | select(.id == "connected") | .verdict' unchecked
}

two_channels() {
  bench "$1"
  sed -i 's/backlight: .*/backlight: {device: psu, channel: 2, volts: 12 V}/' rig.yaml
}

@test "a backlight that drew current and then draws none is a fault, and a mere enable is none" {
  bench
  sed -i 's/^devices:/&\n  probe: {driver: command, read: [cat, drawn]}/
    s/board, channel: 2/&, sense: probe/' rig.yaml
  echo amps=0 >drawn
  panel-rig with -- sleep 0.8
  echo amps=0.7 >drawn
  run -3 panel-rig with -- sh -c 'echo amps=0 >next; mv next drawn; exec sleep 30'
  says "under-current: backlight draws 0 A" "powered down"
}

@test "a supply of unknown make must switch its channels alone at 0 V first" {
  two_channels unknown
  panel-rig with -- true
  switched "psu 1 on at 0 V, psu 2 on at 0 V, psu 1 off at 0 V, psu 2 off at 0 V, psu 1 on, relay 1 on, psu 2 on, psu 2 off, relay 1 off, psu 1 off"
}

@test "one that switches them together is refused" {
  two_channels ganged
  run -2 panel-rig with -- true
  says "its channels switch together"
  switched "psu 1 on at 0 V, psu 2 on at 0 V, psu 1 off at 0 V, psu 2 off at 0 V"
}

@test "a Keithley 2230 gets the command for one channel" {
  two_channels keithley
  panel-rig with -- true
  switched "psu 1 on, relay 1 on, psu 2 on, psu 2 off, relay 1 off, psu 1 off"
}

@test "a copy of a rig file shares the lock and the state" {
  bench lan
  sed 's/127.0.0.1/localhost/; s/signal: .*/signal: unswitched/; s/backlight: .*/backlight: unswitched/' rig.yaml >part.yaml
  cp rig.yaml copy.yaml
  panel-rig --rig copy.yaml off
  hold
  run -2 panel-rig --rig part.yaml off
  says "another panel-rig holds the output of vcc"
  kill -KILL "$runner"
  ends_with 137
  run -2 panel-rig --rig copy.yaml with -- true
  says "run 'panel-rig off' first"
  run -2 panel-rig --rig part.yaml off
  says "run 'panel-rig off' with that rig file"
  env -u PANEL panel-rig --rig copy.yaml off
  switched "$CYCLE"
  panel-rig status
}

@test "a state file from before the outputs had their own still counts" {
  bench
  panel-rig off
  rm state/panel-tools/output-*
  printf 'format: 1\npanel: "M236HGJ-L21"\non: []\ntrouble: "process 1 ended without powering down"\nwritten: 1\n' |
    tee state/panel-tools/rig-yaml-*.state
  run -2 panel-rig with -- true
  says "process 1 ended"
}

@test "with its standard streams closed, the log does not go to an instrument" {
  bench
  cycle 120 >plan
  panel-rig run plan <&- >&- 2>&-
  switched "$CYCLE"
  panel-rig check  # the instruments end at a line that they do not know
}

@test "Ctrl-Z does not leave the panel to a command that is suspended" {
  bench
  run -0 setsid -w panel-rig with -- sh -c 'kill -TSTP $PPID; sleep 0.1'
  says "Ctrl-Z is ignored"
  run -0 bash -mc 'panel-rig with -- sh -c "kill -TSTP 0; echo woken"; exit $?'
  says "Ctrl-Z is ignored" woken
  run -2 panel-rig with -- sh -c 'kill -STOP $$'
  says "was suspended" "powered down"
}

@test "an output that sticks on fails status and check until it is off" {
  bench
  run -3 panel-rig with -- touch board.stuck
  run -1 panel-rig status
  run -1 panel-rig check
  rm board.stuck
  panel-rig off
  panel-rig status
  printf ':INST:NSEL 1\n:OUTP ON\n' >psu
  await awk '/psu 1 on/ { n++ } END { exit n < 2 }' events
  for command in status check; do
    run -1 panel-rig "$command" --format json
    failing vcc-state
  done
}

@test "a spotread that nobody can cover is not zeroed, and a misread does not loop" {
  bench
  printf '#!/bin/sh\necho "$@" >>calls\nwhile :; do echo "Spot read failed due to misread"; sleep 0.01; done\n' >spotread
  chmod +x spotread
  sed -i 's,meter: .*,meter: {driver: spotread\, run: [./spotread]},' rig.yaml
  run -3 panel-rig measure --no-warm-up --pattern white --point 5 </dev/null
  says "is not zeroed" misread
  same "$(<calls)" "-e -O -N"
}

@test "a burn-in that is killed is resumed, with every cycle and its temperature in one log" {
  bench
  sed -i 's/^devices:/&\n  room: {driver: command, read: [echo, ambient=23.5C]}/' rig.yaml
  power-seq-plan cycle --hold 300ms --count 3 >plan
  panel-rig run plan -o log 2>errors 3>&- &
  runner=$!
  await grep -qs 'cycle 1 done' log
  kill -KILL "$runner"
  ends_with 137
  printf '  9' >>log
  run -0 panel-rig run plan --resume log
  says "resuming after cycle"
  run -0 power-seq-check --strict --format json log
  json '.values | .cycles, .resumptions, .ambient_range_c[1], .current_range_a[0]' "3 1 23.5 0.39"
}
