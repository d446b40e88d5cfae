#!/usr/bin/env bash
# Checking a noisy capture of ten million rows, beside mawk summing one of its columns; then the same samples
# as a Keysight .bin file, beside the CSV.
# shellcheck source=tests/bench/common.bash
source "$(dirname "$0")/common.bash"

mawk -v rows="${ROWS:-10000000}" '
  function ramp(x) { return x < 0 ? 0 : x > 1 ? 1 : x }
  function noise() { return (rand() - 0.5) / 10 }
  BEGIN {
    print "time,vcc,signal,backlight,current"
    for (i = 0; i < rows; i++) {
      ms = (i % 2000000) / 1000
      vcc = 5 * ramp((ms - 50) / 3) * ramp((1055 - ms) / 30)
      printf "%.6f,%.3f,%.3f,%.3f,%.3f\n", i / 1e6, vcc + noise(), 3.3 * (ms > 75 && ms < 1000) + noise(),
             3.3 * (ms > 600 && ms < 880) + noise(), vcc / 6 + (ms > 50 && ms < 53) + noise()
    }
  }' >capture.csv

python3 - <<'PYTHON'
import array
import struct

with open("capture.csv") as rows:
    names = next(rows).strip().split(",")
    cells = array.array("f")
    while lines := rows.readlines(1 << 20):
        cells.extend(map(float, ",".join(lines).split(",")))
with open("capture.bin", "wb") as out:
    out.write(struct.pack("<4sII", b"AG10", 0, len(names) - 1))
    for column in range(1, len(names)):
        values = cells[column :: len(names)]
        out.write(struct.pack("<5If3d2I56x16s12x", 140, 1, 1, len(values), 1, 0, 0, 1e-6, 0, 2, 0, names[column].encode()))
        out.write(struct.pack("<IHHI", 12, 1, 4, 4 * len(values)) + values.tobytes())
PYTHON

check='power-seq-check -q --strict -p m236hgj'
$check capture.csv
$check capture.bin
race "power-seq-check, ten million rows" "$check capture.csv" mawk "mawk -F, '{ sum += \$2 } END { print sum }' capture.csv"
race "power-seq-check, the same as .bin" "$check capture.bin" "the CSV" "$check capture.csv"
peak_memory "power-seq-check, ten million rows" "$check capture.csv"
peak_memory "power-seq-check, the same as .bin" "$check capture.bin"
