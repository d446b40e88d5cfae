panel-record(5)

# NAME

panel-record - the results of panel-tools as JSON and CSV

# DESCRIPTION

A tool makes one record for each thing that it judges or calculates.
*--format json* prints each record on one line.

```
$ panel-limits -p v370b1 vcc=12V --format json | jq .
{
  "tool": "panel-limits",
  "panel": "V370B1-L03",
  "subject": "readings",
  "verdict": "pass",
  "values": {},
  "checks": [
    {
      "id": "vcc",
      "verdict": "pass",
      "value": 12,
...
```

# KEYS OF A RECORD

*tool*, *version*
	What made it.

*dut*
	The unit under test, when $PANEL_SERIAL is set: an object with *serial*, and
	those of *started*, *lot*, *station* and *operator* that are known.

*panel*, *datasheet*
	The model and its datasheet's version, if a panel was given.

*subject*, *source*
	What was judged, and where that came from.

*verdict*
	fail if a check failed, warn if one warned or is unchecked, and otherwise
	pass.

*values*, *checks*
	The figures, whose keys end in their units, and the list of checks.

*notes*, *plots*
	When there are any: sentences, and objects with a title and an svg.

*simulated*
	Present, and true, for what came from the simulated bench.

# KEYS OF A CHECK

A key that does not apply is left out.

*id*, *verdict*
	The verdict is pass, warn, fail or unchecked.

*value*, *unit*, *min*, *typ*, *max*, *min_strict*, *max_strict*, *margin*
	The figure and its limit; a strict bound excludes its own value. Of a limit
	with several ranges, the nearest is given. The margin is the distance to the
	nearer bound, and is negative outside.

*found*, *expected*
	These replace the above for what is not a number.

*section*, *page*, *basis*, *source*
	Where the datasheet has the limit; its basis, as in *panel-tools*(7); and
	its file and line, if it came from a spec that extends another.

*hint*
	What is wrong and what to change, or why the check did not pass.

# CSV

*--format csv* has the columns tool, panel, subject, source, record_verdict,
simulated, kind, id, verdict, value, unit, min, max, margin, expected, section,
basis and hint.

There is a row for each value, check and note, which the column *kind* tells
apart. Rows of the kind *dut* name the unit, and a row of the kind
*page* follows a check that has one. Some tools print one row for each record
instead, and their pages say so.

Text that a spreadsheet would run as a formula gets a leading apostrophe, which
the tools take off when they read it.

# EXAMPLES

The checks that failed, and by how much:

```
$ panel-mode-check -p v370b1 --mode dmt:0x51 -o r.json   # exit 1
$ jq -c '.checks[] | select(.verdict=="fail") | [.id,.margin]' r.json
["clock",-3.5]
```

# SEE ALSO

*panel-report*(1), *panel-tools*(7)
