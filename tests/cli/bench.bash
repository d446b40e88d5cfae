# A bench of instruments on pseudo-terminals, for the tests of panel-rig in real time.
# shellcheck disable=SC2034  # the tests use them

CYCLE="psu 1 on, relay 1 on, board 2 on, board 2 off, relay 1 off, psu 1 off"

# bench [KIND OF SUPPLY [ITS SETTINGS]]: starts the instruments and writes rig.yaml.
bench() {
  export PANEL=$FIXTURES/rig/quick.yaml PANEL_RIG=rig.yaml
  python3 -IS "$FIXTURES/rig/instruments.py" "psu=${1-rigol}" relay=lcus board=modbus meter=ca410 3>&- &
  instruments=$!
  await test -e ready
  local psu="driver: scpi-psu, port: psu"
  [[ ${1-} == korad ]] && psu="driver: korad-psu, port: psu"
  [[ ${1-} == lan ]] && psu="driver: scpi-psu, host: 127.0.0.1, port: $(<psu)"
  cat >rig.yaml <<YAML
format: 1
devices:
  psu:   {$psu, timeout: 300 ms}
  relay: {driver: lcus-relay, port: relay}
  board: {driver: modbus-relay, port: board, address: 1, timeout: 300 ms}
  meter: {driver: ca-410, port: meter}
signals:
  vcc:       {device: psu, channel: 1, rise: 1 ms, fall: 5 ms${2-}}
  signal:    {device: relay, channel: 1}
  backlight: {device: board, channel: 2}
YAML
}

teardown() { kill "$instruments"; }

await() {
  for _ in {1..400}; do
    "$@" && return
    sleep 0.02
  done
  return 1
}

# switched EVENTS: what the instruments saw, in order.
switched() { same "$(cut -d' ' -f2- events | paste -sd, | sed 's/,/, /g')" "$1"; }

# apart FIRST SECOND MS: the instruments saw the last SECOND at least MS after the last FIRST before it.
apart() {
  awk -v first="$1" -v second="$2" -v ms="$3" '$0 ~ second && from { gap = $1 - from } $0 ~ first { from = $1 }
    END { print gap; exit !(gap >= ms) }' events
}

# cycle MS: a plan that switches the backlight off at that time.
cycle() {
  echo panel-plan 1
  printf '%s ms %s\n' 0 "vcc on level=5V" 50 "signal on" 100 "backlight on" "$1" "backlight off" $(($1 + 100)) "signal off" \
    $(($1 + 150)) "vcc off" $(($1 + 210)) end
}

# hold: starts a long cycle in the background, and waits until the panel is lit.
hold() {
  cycle 30000 >plan
  panel-rig run plan >log 2>errors 3>&- &
  runner=$!
  await grep -q 'board 2 on' events
}

# ends_with STATUS
ends_with() {
  local code=0
  wait "$runner" || code=$?
  output=$(<errors)
  same "$code" "$1"
}
