#!/usr/bin/env bash
# Reports on a lot of 10,000 whole inspections, a file each, beside jq only listing their serials and verdicts.
# shellcheck source=tests/bench/common.bash
source "$(dirname "$0")/common.bash"

"$ROOT/examples/inspect.sh" --rig sim -p m236hgj --serial 01C1A0223V10042 -o with-plots.json 2>/dev/null
jq -c 'del(.plots)' with-plots.json >without-plots.json

cat >make-lot.py <<'PYTHON'
"""Copies one unit's records for each unit of a lot, a minute apart, and scatters the figures."""
import datetime, os, random, re, sys

source, folder = sys.argv[1:]
text = open(source).read().replace("%", "%%").replace("01C1A0223V10042", "%(serial)s")
text = re.sub('"started":"[^"]*"', '"started":"%(started)s"', text)
typical = {}
def scatter(found):
    typical[found[2]] = float(found[3])
    return f"{found[1]}%({found[2]}).4f"
text = re.sub(r'("id":"(luminance|contrast|\w+-[xy]|current-\w+)","verdict":"pass","value":)([\d.]+)', scatter, text)
os.mkdir(folder)
for unit in range(10_000):
    figures = {name: random.gauss(value, value / 100) for name, value in typical.items()}
    started = datetime.datetime(2026, 3, 1) + datetime.timedelta(minutes=unit)
    with open(f"{folder}/{unit}.json", "w") as file:
        file.write(text % {"serial": f"01C1A0223V1{unit:04}", "started": started.isoformat(), **figures})
PYTHON

for lot in without-plots with-plots; do
  python3 make-lot.py $lot.json $lot
  report="panel-report --lot --require $ROOT/examples/required.txt -o lot.html $lot"
  RUNS=1 race "lot of 10000, $(du -sm $lot | cut -f1) MB $lot" "$report" jq "jq -c '[.dut.serial, .verdict]' $lot/*"
  peak_memory "lot of 10000, $lot" "$report"
  rm -r $lot
done
echo "the page has $(du -k lot.html | cut -f1) kB"
