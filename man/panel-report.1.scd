panel-report(1)

# NAME

panel-report - gather the other tools' records into one report and one verdict

# SYNOPSIS

*panel-report* [_OPTION_...] [_FILE_...]

*panel-report* *--run* _NAME_ [*--no-records*] *--* _COMMAND_...

# DESCRIPTION

Reads what the tools print with --format json, up to 100,000 records. The report
starts with the verdict, the panel, the unit's label, the versions of the
datasheet and the tools, and what was assumed, unchecked or simulated. Each
record follows.

A file that is missing, empty, cut off or not a record appears in the report as
a failed check, *step*. The exit code is the verdict: 1 if anything failed, and
2 if the input held no check at all. The report is written in either case, so an
earlier one cannot be mistaken for it.

In a shared stream, a step that crashes leaves no trace. Give each step its own
file, name its tool with *--expect*, or run it through *--run*. Only *--run*
also catches a step that dies after printing some records.

# OPTIONS

*--to* _FORMAT_, *--format* _FORMAT_
	One of the formats below. Without it, the extension of *-o* decides.

*--title* _TEXT_
	The report's title.

*--expect* _TOOL_[,...]
	Fail unless each of these tools left a record.

*--run* _NAME_
	Run _COMMAND_, without a shell, and print its records. A failed record is
	added if it is killed, prints no record or something else, exits with more
	than 1, or exits with 1 and no failed record. The exit code is 0, so that a
	script goes on to its report. After SIGINT, SIGTERM or SIGHUP it waits for
	the command, and exits with 128 plus the signal.

*--no-records*
	With *--run*: the command only has to exit with 0. Its output goes to
	standard error.

*--strict*, *--encoding* _NAME_
	See *panel-tools*(7). With *--strict*, JUnit and TAP also count a warning or
	an unchecked item as a failure.

# FORMATS

*text*
	The default.

*html* (.html)
	One page that prints well, with a margin bar for each value, and the plots.
	It needs no other file and runs no script. A plot is embedded as an image,
	so one from a hostile record can run none either.

*junit* (.xml)
	A suite for each record and a case for each check. An unchecked one is
	skipped. A name that repeats is numbered, since GitLab keeps only one case
	of each.

*tap* (.tap)
	TAP version 13, a test for each check.

*json* (.json), *csv* (.csv)
	The records as in *panel-record*(5), failed steps included.

# EXAMPLES

```
$ panel-limits -p m236hgj --format json vcc=5.1V > supply.json
$ panel-report --title "Unit 7" -o unit-7.html supply.json
$ panel-report --run camera -- sh -c 'exit 3' > camera.json
$ panel-report --to tap supply.json camera.json   # exit 1
TAP version 13
1..3
...
not ok 3 - panel-report: camera: step
...
```

# SEE ALSO

*panel-record*(5), *panel-tools*(7)
