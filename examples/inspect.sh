#!/usr/bin/env bash
# An incoming inspection of one unit: label, video mode, power sequence, current, light and flicker.
#
#   inspect.sh --rig FILE|sim -p PANEL [-o report.html] [--require CHECKS] [--serial LABEL] [--no-label] [--look]
#              [--mode FILE] [--backlight FILE] [--max-flicker PERCENT] [--no-warm-up] [--accept-assumed]
#
# An open cell's transmittance needs --backlight: `panel-rig measure --pattern backlight`, with the cell out.
# It exits 0 for a pass, 1 for a failure and 2 for bad usage. With --require, a fault of the bench is 3.
set -euo pipefail
command -v panel-rig >/dev/null || PATH=$(cd "$(dirname "$0")/.." && pwd)/build/bin:$PATH
usage() { sed -n '2,8s/^# \?//p' "$0" && exit "$1"; }

# No shipped datasheet limits flicker, so 10% is this script's own figure, and the report says so.
output=- rig=${PANEL_RIG-} panel=${PANEL-} serial=${PANEL_SERIAL-} require='' mode='' backlight='' max_flicker=10
no_label='' look='' no_warm_up='' accept_assumed=''
while (($#)); do
  name=${1/#-p/--panel} && name=${name/#-o/--output} && name=${name#--} && name=${name//-/_}
  case $1 in
    --rig | -p | --panel | -o | --output | --require | --serial | --mode | --backlight | --max-flicker)
      (($# > 1)) || usage 2 >&2
      declare "$name=$2" && shift 2 ;;
    --no-label | --look | --no-warm-up | --accept-assumed) declare "$name=$1" && shift ;;
    -h | --help) usage 0 ;;
    *) usage 2 >&2 ;;
  esac
done
[[ $rig && $panel && -r ${require:-.} && -r ${backlight:-.} ]] || usage 2 >&2
export PANEL=$panel PANEL_RIG=$rig work look max_flicker no_warm_up
[[ ${rig%%:*} != sim ]] || accept_assumed=--accept-assumed # a simulated unit cannot be harmed

# Refuse now what the rig would refuse, and leave no report: an older one would pass for this unit's.
[[ ! -f $output ]] || rm -- "$output"
panel-rig with --dry-run ${mode:+--mode "$mode"} ${accept_assumed:+"$accept_assumed"} -- true >/dev/null
[[ $serial$no_label || ${rig%%:*} != sim ]] || serial=$(label-decode -q --encode "date=$(date +%F)" sequence=1)
[[ $serial$no_label ]] || read -rp 'Scan the label: ' serial || usage 2 >&2
export PANEL_SERIAL=$serial PANEL_STARTED=${PANEL_STARTED:-$(date +%FT%T.%3N%:z)}

# step NAME COMMAND...: keeps the command's records, or a failed one if it does not finish.
step() { panel-report --run "$1" -- "${@:2}" --format json >>"$work/records.json"; }

while_lit() {
  set -e
  panel-rig read --patterns -o "$work/supply.txt"
  panel-rig measure --serial "$PANEL_SERIAL" ${no_warm_up:+"$no_warm_up"} -o "$work/light.csv"
  ! grep -q '"roles":[^]]*"flicker"' "$work/records.json" ||
    step flicker panel-rig vcom check --no-zero --max-flicker "$max_flicker"
  [[ ! $look ]] || panel-rig look | step look panel-limits
}
export -f step while_lit

# Runs on every way out, so that what was measured is judged and an older report is replaced.
judge() {
  set +e
  trap 'rm -rf "$work"' RETURN
  step sequence power-seq-check <"$work/power.log"
  step supply panel-limits <"$work/supply.txt"
  step light optics-calc check --embed-plots ${backlight:+--serial "${serial:-none}" - "$backlight"} <"$work/light.csv"
  panel-report --title "Incoming inspection" -o "$output" ${require:+--require "$require"} "$work/records.json" \
    --expect panel-mode-check,power-seq-check,panel-limits,optics-calc
}
work=$(mktemp -d) && touch "$work"/{power.log,supply.txt,light.csv}
trap 'judge; exit $?' EXIT

[[ $no_label ]] || step label label-decode <<<"$serial"
[[ $mode ]] || panel-mode-gen -o "${mode:=$work/mode}"
step mode panel-mode-check --preferred <"$mode"
step rig panel-rig check --mode "$mode"
panel-report "$work/records.json" >/dev/null # the label may be another model's, so a failure ends it here
if [[ ! $backlight && ${rig%%:*} == sim ]] && panel-spec get optics.transmittance &>/dev/null; then
  panel-rig -q --rig sim:no-cell measure --pattern backlight --accept-assumed -o "${backlight:=$work/bare.csv}"
fi
panel-report --run bench --no-records -- panel-rig with --mode "$mode" ${accept_assumed:+"$accept_assumed"} \
  -o "$work/power.log" -- bash -c while_lit <&0 >>"$work/records.json" &
# Whatever stops this script first lets the bench power down.
trap 'trap "" INT TERM HUP; kill $! || true; wait; exit 1' INT TERM HUP
wait $!
