#!/usr/bin/env bash
# Tests a lot: scan a label, inspect the unit, see its verdict, and on to the next. An empty line ends it.
#
#   lot.sh FOLDER CHECKS --rig FILE|sim -p PANEL [other options of inspect.sh]
#
# CHECKS lists what a unit must pass. Each attempt is on the disk, in FOLDER/units, before its verdict shows,
# so a power cut loses only the unit on the bench: run it again to go on. It ends by writing FOLDER/lot.html
# and lot.csv, and exits as `panel-report --lot` does.
set -uo pipefail
here=$(cd "$(dirname "$0")" && pwd)
command -v panel-report >/dev/null || PATH=$here/../build/bin:$PATH
[[ -r ${2-} ]] || { sed -n '2,8s/^# \?//p' "$0" >&2 && exit 2; }
folder=$1 checks=$2
export PANEL_LOT=${PANEL_LOT:-$(basename "$folder")} PANEL_STATION=${PANEL_STATION:-$HOSTNAME}
export PANEL_OPERATOR=${PANEL_OPERATOR:-$(id -un)} PANEL_STARTED
mkdir -p "$folder/units" || exit 2

# banner COLOUR WORD: five lines high, and on a terminal in colour, to be read from across the bench.
banner() {
  local on='' off='' line
  [[ ! -t 1 || ${NO_COLOR-} ]] || on=$'\e[1;97;'$1m off=$'\e[0m'
  for line in '' '' "$2 $2 $2 $2 $2 $2 $2 $2" '' ''; do printf '%s      %-54s%s\n' "$on" "$line" "$off"; done
}

while read -rp 'Scan a label: ' label && label=${label%$'\r'} && [[ $label ]]; do
  PANEL_STARTED=$(date +%FT%T.%3N%:z)
  file=$folder/units/${label//[^A-Za-z0-9]/_}-${PANEL_STARTED//:/}.json
  "$here/inspect.sh" "${@:3}" --serial "$label" --require "$checks" -o "$file"
  status=$?
  # Without a file the rig was refused or the disk is full, and the next unit would fare no better.
  sync "$file" "$folder/units" || { banner 45 ERROR && exit 2; }
  panel-report --require "$checks" "$file" | grep -E '^  (Unit|Out of spec|No verdict):'
  case $status in 0) banner 42 PASS ;; 1) banner 41 FAIL ;; *) banner 45 ERROR ;; esac
done

for report in lot.csv lot.html; do
  panel-report --lot --require "$checks" --title "Lot $PANEL_LOT" -o "$folder/$report" "$folder/units"
done
