#!/usr/bin/env bash
# Puts twenty simulated M236HGJ-L21 through lot.sh. Four are bad, and one of those passes its retest; under
# another the bench fails once. It prints the lot's report, leaves FOLDER/lot.html, and exits with 1.
#
#   simulated-lot.sh FOLDER    a new folder
set -uo pipefail
here=$(cd "$(dirname "$0")" && pwd)
command -v panel-report >/dev/null || PATH=$here/../build/bin:$PATH
[[ $# == 1 && ! -e $1/units ]] || { sed -n '2,5s/^# \?//p' "$0" >&2 && exit 2; }
export PANEL=m236hgj PANEL_STATION=simulator PANEL_OPERATOR=script

for attempt in {1..3} 4,dim {5..8} 9,off-colour {10..12} 13,uneven 14 15,fail=40 16 17,dim {18..20} 4 15; do
  unit=${attempt%%,*}
  label-decode -q --encode "date=2012-01-$((10 + unit / 8))" "sequence=$unit" |
    "$here/lot.sh" "$1" "$here/required.txt" --rig "sim:unit=$attempt" 2>/dev/null | grep ' Unit ' >&2
done
panel-report --lot --require "$here/required.txt" "$1/units"
