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

# banner N: the Nth word, on a terminal in its colour, to be read from across the bench.
banner() {
  local colours=('' 32 31 35)
  [[ ! -t 1 || ${NO_COLOR-} ]] || printf '\e[1;%sm' "${colours[$1]}"
  cut -d'|' -f"$1" <<'WORDS'

  #####    ####    #####   #####|  ######   ####   ####  ##    |  ######  #####   #####    ####   #####
  ##  ##  ##  ##  ##      ##    |  ##      ##  ##   ##   ##    |  ##      ##  ##  ##  ##  ##  ##  ##  ##
  #####   ######   ####    #### |  #####   ######   ##   ##    |  #####   #####   #####   ##  ##  #####
  ##      ##  ##      ##      ##|  ##      ##  ##   ##   ##    |  ##      ## ##   ## ##   ##  ##  ## ##
  ##      ##  ##  #####   ##### |  ##      ##  ##  ####  ######|  ######  ##  ##  ##  ##   ####   ##  ##

WORDS
  [[ ! -t 1 || ${NO_COLOR-} ]] || printf '\e[0m'
}

while read -rp 'Scan a label: ' label && label=${label%$'\r'} && [[ $label ]]; do
  PANEL_STARTED=$(date +%FT%T.%3N%:z)
  name=${label//[^A-Za-z0-9]/_}
  file=$folder/units/${name:0:80}-${PANEL_STARTED//:/}.json
  "$here/inspect.sh" "${@:3}" --serial "$label" --require "$checks" -o "$file"
  status=$?
  # Without a file the rig was refused or the disk is full, and the next unit would fare no better.
  sync "$file" "$folder/units" || { banner 3 && exit 2; }
  panel-report --require "$checks" --title "Unit $label" "$file" | sed '/^  Unit:/,$d'
  case $status in 0) banner 1 ;; 1) banner 2 ;; *) banner 3 ;; esac
done

for report in lot.csv lot.html; do
  panel-report --lot --require "$checks" --title "Lot $PANEL_LOT" -o "$folder/$report" "$folder/units"
done
