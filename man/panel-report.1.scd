panel-report(1)

# NAME

panel-report - gather the other tools' records into a report on a unit or a lot

# SYNOPSIS

*panel-report* [*--lot*] [*--require* _CHECKS_] [_OPTION_...] [_FILE_...]++
*panel-report* *--run* _NAME_ [*--no-records*] *--* _COMMAND_...

# DESCRIPTION

Reads the JSON records of the other tools, and writes one report. With
*--require*, it gives the unit a verdict of PASS, FAIL or ERROR.

```
$ PANEL_SERIAL=SN1 panel-limits -p m236hgj vcc=5.1V -o sn1.json
$ panel-report sn1.json -o sn1.html
$ echo vcc > checks.txt
$ panel-report --require checks.txt sn1.json
PASS  Panel report
...
```

Set $PANEL_SERIAL and $PANEL_STARTED while a unit is tested, so that each record
names its unit and attempt (see *panel-tools*(7)). _examples/inspect.sh_ tests
one unit in this way, _examples/lot.sh_ a lot, and _examples/simulated-lot.sh_ a
lot with no hardware.

# OPTIONS

*--require* _CHECKS_
	A file of up to 1,000 check ids that a unit must pass, one a line. *#*
	starts a comment, and _TOOL_*:*_ID_ takes only that tool's check.

*--lot*
	Report on many units. A folder stands for the .json files in and below it.

*--to* _FORMAT_, *--format* _FORMAT_
	One of the FORMATS below.

*--title* _TEXT_
	The report's title.

*--expect* _TOOL_[,...]
	For one unit: fail unless each of these tools left a record.

*--run* _NAME_
	Run _COMMAND_, without a shell, and print its records. A failed record is
	added if it is killed, prints no record or something else, exits with more
	than 1, or exits with 1 and no failed record.

*--no-records*
	With *--run*: the command only has to exit with 0. Its output goes to
	standard error.

*--strict*, *--encoding* _NAME_
	See *panel-tools*(7). With *--strict*, JUnit and TAP also count a warning or
	an unchecked item as a failure.

# A UNIT

The report starts with the verdict, the unit, the date, station and operator,
the versions of the datasheet and the tools, and what was assumed, unchecked or
simulated. The records follow. It adds these checks:

*step*
	Fails for a file that is missing, empty, cut off or not a record. When
	several steps share one stream, a step that crashes leaves no trace, so give
	each its own file, or use *--require* or *--expect*. Only *--run* also
	catches a step that dies after printing some records.

*identity*
	Once a serial is set or *--require* is given, fails if the records, the
	label, the readings and $PANEL_SERIAL name more than one unit. Letter case
	and blanks do not count. Records of two attempts warn, and under *--require*
	fail.

With *--require*, the first of these that applies is the verdict:

|[ ERROR
:< *identity* failed
|  FAIL
:  The rig stopped for over-current
|  ERROR
:  The bench failed: a device of *panel-rig*, anything in a rig's log, or a step that exited with 3
|  FAIL
:  Another check failed, required or not
|  ERROR
:  A *step* failed, or the check *readings* of *optics-calc*
|  ERROR
:  A required check is absent, misspelt or unchecked, or only warned
|  PASS
:  Otherwise. What is not required may be unchecked, or warn

A last record then holds the check *required*, and the values *result* (pass,
fail or error), *failed* and, for an error, *reason*. A report saved as JSON
thus keeps its verdict in a lot, unless the lot has a *--require* of its own.

# A LOT

Records with one serial and one start are one attempt, in whatever files they
are. A record without a unit belongs to the only attempt in its file, or else to
the serial on its label or in its readings.

Each attempt is judged as a unit is. It is also an ERROR if it has a damaged
line, or is a retest that leaves out a figure that failed before. A unit's
verdict is that of its last attempt that is not an ERROR, and the first such
attempt is its _first pass_.

Yields are rounded down, and leave out a unit that has only errors. The ranking
of failures and the statistics are taken at first pass. A parameter _drifts_
when a line through ten or more of its values within the limits has a slope of
four standard errors, and moves it by half a standard deviation.

The lot has these checks of its own:

|[ *failed*
:[ fail
:< Units are out of spec
|  *errors*
:  fail
:  Units have no verdict
|  *files*
:  fail
:  A file is missing, empty, damaged or not of records, or names no unit
|  *duplicates*
:  warn
:  A serial came again after it had passed, or is in two lots
|  *complete*
:  warn
:  Without *--require*, a unit's first or last pass lacks a figure that most have
|  *times*
:  warn
:  A unit has records with no start

# FORMATS

*text*
	The default. For a lot, it lists only the units that did not pass at once.

*html*
	One page to read or print, which needs no other file and runs no script, not
	even from a record's plot. A unit's has a margin bar for each value, and the
	plots. A lot's has the yields, findings, a Pareto of failures and a line to
	sign; then Cpk, histograms, drift, the CIE diagram, the yield by date code,
	station and operator, and every unit.

*json*
	The records as in *panel-record*(5), failed steps included. For a lot:

	- a record for each unit, with *serial*, *result*, *first_result*,
	  *attempts*, *errors*, *failed*, *first_failed* and *date_code*;
	- one for each failed check, with *item*, *first_pass_failures* and
	  *final_failures*;
	- one for each parameter, with the values of *optics-calc check --summary*
	  and *drift*;
	- last the lot's, with *units*, *passed*, *failed*, *errors*,
	  *first_passed*, *attempts*, *error_attempts*, *first_pass_yield_pct* and
	  *final_yield_pct*.

*csv*
	The records as in *panel-record*(5). For a lot, a row for each unit, which
	ends in the figures of the attempt that gave it its verdict.

*junit* (.xml)
	A suite for each record and a case for each check. An unchecked one is
	skipped, and under *--require* a fault of the bench is an error. A name that
	repeats is numbered, since GitLab keeps only one case of each.

*tap*
	TAP version 13, with a test for each check.

# EXIT STATUS

0 if nothing failed, 1 if anything did, and 2 if the input held no check or a
lot no unit. With *--require*, an ERROR is 3; so is a lot that has an ERROR or a
bad file, and no FAIL. The report is written in each case, so that an earlier
one cannot be mistaken for it.

*--run* exits with 0, so that a script goes on to its report. After SIGINT,
SIGTERM or SIGHUP it waits for the command, and exits with 128 plus the signal.

# LIMITS

A unit may have 100,000 records. A lot may have 1,000 parameters and 1,000,000
attempts, at about 4 kB of memory each.

# EXAMPLES

A unit whose supply was not read:

```
$ PANEL_SERIAL=SN2 panel-limits -p m236hgj ambient=25C -o sn2.json
$ panel-report --require checks.txt sn2.json   # exit 3
ERROR  Panel report
...
  No verdict: required, but not checked: vcc
...
```

A lot of two on the simulated bench, which leaves _goods-in/lot.html_:

```
$ label-decode -p m236hgj --encode date=2012-01-31 --count 2 |
    examples/lot.sh goods-in examples/required.txt \\
      --rig sim -p m236hgj
$ panel-report --lot goods-in/units
PASS  Lot report [simulated]
  2 units: 2 passed, 0 failed, 0 without a verdict
...
```

A step of your own that dies:

```
$ panel-report --run camera -- sh -c 'exit 3' > camera.json
$ panel-report --to tap sn1.json camera.json   # exit 1
...
not ok 3 - panel-report: camera: step
...
```

# SEE ALSO

*panel-record*(5), *panel-tools*(7)
