# Loaded by every test of the tools. Each test runs in an empty folder of its own, with the built tools
# first on the PATH and none of the user's specs in sight.
bats_require_minimum_version 1.5.0

ROOT=$(cd "$BATS_TEST_DIRNAME/../.." && pwd)
export ROOT
export FIXTURES=$ROOT/tests/fixtures
export PATH=${PANEL_BUILD:-$ROOT/build}/bin:$PATH
export MODELS="M236HGJ-L21 V236BJ1-PE2 V236H1-L01 V296W1-L02 V370B1-L03"

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  export HOME=$PWD XDG_DATA_HOME=$PWD/data XDG_DATA_DIRS=$PWD/none XDG_STATE_HOME=$PWD/state XDG_RUNTIME_DIR=$PWD
  unset PANEL PANEL_{SPEC_PATH,SERIAL,STARTED,LOT,STATION,OPERATOR} NO_COLOR XDG_CACHE_HOME
}

# says TEXT...: the output of the last `run` holds each TEXT.
says() {
  local text
  for text; do
    [[ ${output-} == *"$text"* ]] || { printf 'expected: %s\nin:\n%s\n' "$text" "${output-}"; return 1; }
  done
}

# lacks TEXT: the output of the last `run` does not hold TEXT.
lacks() {
  [[ ${output-} != *"$1"* ]] || { printf 'unexpected: %s\nin:\n%s\n' "$1" "${output-}"; return 1; }
}

# same ACTUAL EXPECTED
same() {
  [[ $1 == "$2" ]] || { printf 'expected: %s\ngot:      %s\n' "$2" "$1"; return 1; }
}

# json FILTER EXPECTED: jq's answer on the output of the last `run`, its lines joined by spaces.
json() {
  same "$(jq -r "$1" <<<"${output-}" | paste -sd' ')" "$2"
}

# failing IDS: exactly these checks failed in the JSON output of the last `run`.
failing() {
  json '.checks[] | select(.verdict == "fail") | .id' "$1"
}
