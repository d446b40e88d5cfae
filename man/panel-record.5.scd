panel-record(5)

# NAME

panel-record - how panel-tools reports a verdict or a figure

# DESCRIPTION

A tool makes one record for each thing that it judges or calculates. Later
releases may add keys and check ids, and will keep those that there are. The
text format, hints and notes are for people, and may be reworded.

# JSON

*--format json* prints one record on each line.

*tool*, *version*
	What made it.

*dut*
	The unit under test, when $PANEL_SERIAL is set: an object with *serial*, and
	those of *started*, *lot*, *station* and *operator* that are known. See
	*panel-tools*(7).

*panel*, *datasheet*
	The model and its datasheet's version, if a panel took part.

*subject*, *source*
	What was judged, and where that came from.

*verdict*
	fail if a check failed, else warn if one warned or is unchecked, else
	pass.

*values*
	The figures. A key ends in its unit.

*checks*
	A list; see below.

*notes*, *plots*
	When there are any: sentences, and objects with a title and an svg.

*simulated*
	Present, and true, for what came from the simulated bench.

A check has these keys, of which those with nothing to say are left out.

*id*, *verdict*
	The verdict is pass, warn, fail or unchecked. What was not measured, or
	has no known limit, is unchecked.

*value*, *unit*, *min*, *typ*, *max*, *min_strict*, *max_strict*, *margin*
	Of several bands, the one that holds the value, else the nearest. The
	margin is the distance to the nearer bound, and negative outside.

*found*, *expected*
	In place of those, for what is not a number.

*section*, *page*, *basis*, *source*
	Where the datasheet has the limit; its basis; and the file and line, if it
	came from a spec that extends another.

*hint*
	What is wrong and what to change, or why it is no plain pass.

The basis says how far a limit can be trusted, and so what a value inside it
gets. Outside, a value fails, or warns if the limit is only advice.

[[ stated
:[ pass
:< Printed in the datasheet
|  tentative
:  pass
:  Printed in parentheses
|  corrected
:  pass
:  The sheet is evidently wrong, and the spec says why
|  driver
:  pass
:  From a kernel driver or a devicetree, not from the sheet
|  extracted
:  warn
:  Read from the sheet by the importer, and not yet reviewed
|  assumed
:  warn
:  Not in the sheet
|  missing
:  unchecked
:  Not known

Any tool may add the check *unused*, which is always unchecked. Its hint names
what was in the input, could matter, and was not looked at, such as a column.

# CSV

*--format csv* prints a row for each value, check and note, which the column
*kind* tells apart. Rows of the kind *dut* name the unit, and a row of the kind
*page* follows a check that has one. A tool whose records are all alike may print one row for
each instead, and its page says so. Text that a spreadsheet would run as a
formula gets a leading apostrophe, which the tools take off when they read it.

# EXAMPLES

```
$ panel-mode-check -p v370b1 --mode dmt:0x51 --format json |
    jq -c '.checks[] | select(.verdict == "fail") | [.id, .margin]'   # exit 1
["clock",-3.5]
$ panel-mode-check -p v370b1 --mode dmt:0x56 --format csv
tool,panel,subject,source,record_verdict,simulated,kind,id,verdict,value,unit,min,max,margin,expected,section,basis,hint
...
```

# SEE ALSO

*panel-report*(1), *panel-tools*(7)
