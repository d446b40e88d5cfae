panel-tools(7)

# NAME

panel-tools - executable datasheets for LVDS TFT-LCD panels

# DESCRIPTION

A panel's limits are kept in a YAML file, its _spec_. Each tool compares
something with the spec and shows the margin. *panel-spec list* names the panels
that are built in.

```
$ panel-board-check -p v370b1 examples/board.dts
PASS  1366x768@60.44 on V370B1-L03 (examples/board.dts:5, /panel)
...
$ panel-limits -p v370b1 vcc=13.1V   # exit 1
...
  FAIL  vcc-absolute  13.1 V    -0.3..13    -0.1  §2.3.1 stated
...
```

The folders _examples_ and _docs_, which this manual refers to, are in the
source tree and in the installation's _share/doc/panel-tools_.

## Tools

|[ *panel-spec*(1)
:< Find, show, compare and import panels
|  *panel-board-check*(1)
:  Check a board's devicetree against its panel
|  *panel-mode-check*(1)
:  Check a video mode
|  *panel-mode-gen*(1)
:  Make a legal mode, and its overlay
|  *panel-mode-convert*(1)
:  Rewrite modes in another format
|  *panel-pattern*(1)
:  Draw test patterns
|  *lvds-pack*(1)
:  Turn frames into LVDS lane words
|  *lvds-unpack*(1)
:  Turn them back, and diagnose a miswired link
|  *power-seq-plan*(1)
:  Plan a power sequence
|  *power-seq-check*(1)
:  Judge a scope capture, a plan or a log
|  *panel-limits*(1)
:  Judge volts, amps, temperatures and sizes
|  *optics-calc*(1)
:  Calculate and judge optical figures
|  *label-decode*(1)
:  Decode serial labels
|  *panel-rig*(1)
:  Drive a test bench
|  *panel-report*(1)
:  Report on a unit or a lot

## Files

|[ *panel-spec*(5)
:< A panel's spec
|  *panel-sheets*(7)
:  The datasheets that a spec can be drafted from
|  *panel-modes*(7)
:  Modelines, EDIDs, devicetrees and other modes
|  *panel-source*(5)
:  An LVDS encoder or bridge
|  *lvds-words*(5)
:  Lane words, and captures of the lanes
|  *panel-plan*(5)
:  Power plans and logs
|  *panel-captures*(7)
:  The files of scopes and logic analysers
|  *optics-readings*(5)
:  A light meter's readings
|  *panel-rig*(5)
:  A bench and its instruments
|  *panel-record*(5)
:  Results as JSON and CSV

# VERDICTS

A result is a _record_ of _checks_. Each check passes, warns, fails or is
unchecked. What was not measured, or has no known limit, is unchecked. So is the
check *unused*, which names any input that could matter and was not judged.

Each limit has a _basis_, which says where it comes from, and so what a value
inside it gets:

|[ *stated*
:[ pass
:< Printed in the datasheet
|  *tentative*
:  pass
:  Printed in parentheses
|  *corrected*
:  pass
:  Misprinted in the datasheet; the spec says why
|  *driver*
:  pass
:  From a kernel driver or a devicetree
|  *extracted*
:  warn
:  Imported from a datasheet, and not yet reviewed
|  *assumed*
:  warn
:  Not in the datasheet
|  *missing*
:  unchecked
:  Not known

A value outside a limit fails, or warns if the limit is only advice. Where a
spec has only a typical figure, that figure passes, a value more than 2% from it
warns, and the rest are unchecked. *optics-calc* does not judge by a typical
figure.

# OPTIONS

Each tool takes those that apply to it. Quantities may have units: 74.25MHz,
"74250 kHz", 470us, 45C.

*-p*, *--panel* _MODEL_|_FILE_
	The panel: a spec file, a devicetree compatible, or a model or its first
	characters, in any case. A prefix is tried on the five original datasheets,
	then on your own specs, then on the other built-in ones. A tie is an error.

*--strap* _NAME_=low|high|open
	How a configuration pin of the panel, such as SELLVDS, is wired. The default
	is open.

*--format* text|json|csv
	How records are printed. The default is text, unless *-o* names
	a .json, .jsonl or .csv file.

*--from* _FORMAT_
	The format of the input, where it should not be detected.

*--to* _FORMAT_
	The format of a mode, picture, plan or report. Without it, the extension of
	*-o* chooses among the tool's formats: by their names, or by .bin
	(EDID), .c, .dtsi, .dtso, .h, .htm, .jsonl, .sh, .v, .vh or .xml (JUnit).

*--strict*
	Exit 1 on a warning or an unchecked item too.

*--encoding* _NAME_
	The code page of input that is not Unicode. Without it such input is read as
	Windows-1252, with a warning.

*-o*, *--output* _FILE_
	Write to _FILE_, which appears whole or not at all. A file that the tool
	reads, or a read-only one, is refused. A symbolic link is followed, and
	/dev/stderr and /dev/fd/_N_ are written in place. The same holds for
	*--plot*.

*-q*, *--quiet*
	Print no warnings, and no text records on standard output. Errors and data
	still appear.

*-h*, *--help*, *--version*
	Print the options, or the version.

# INPUT AND OUTPUT

A tool reads its file arguments, or standard input when there are none or for
the argument *-*. Data goes to standard output, and messages to standard error.
Nothing depends on the locale.

Text may be UTF-8, UTF-16 or UTF-32, with any line ends, with pasted quotes and
dashes, and with a terminal's colours. Tables may have commas, semicolons, tabs
or blanks between their cells, decimal commas, any letter case, blank rows, and
titles above the header. An ambiguous number such as 1,234 is refused unless the
file shows which is meant.

A line may be 1 MiB long, and a table may have 4,096 columns and 200 lines above
its header. Each page gives its other limits.

# EXIT STATUS

|[ 0
:< Nothing failed. There may be warnings or unchecked items.
|  1
:  A check failed; with --strict, also a warning or an unchecked item.
|  2
:  The tool could not run: bad usage or input, nothing to check, or a refusal to drive hardware.
|  3
:  A hardware fault; or, from panel-report --require, no verdict.
|  141
:  The output pipe was closed early. No message is printed.

# ENVIRONMENT

*PANEL*
	The panel, when there is no *-p*.

*PANEL_SPEC_PATH*
	Folders of specs, separated by colons. They are searched first, then
	panel-tools/specs in $XDG_DATA_HOME (~/.local/share), in the installation
	and in $XDG_DATA_DIRS. Last come the specs built into each tool, so a copied
	binary works.

	A folder of 16 or more specs is indexed in $XDG_CACHE_HOME/panel-tools
	(~/.cache), which may be deleted. If a file there is edited in place to
	replace another spec, that may take five seconds to show.

*PANEL_SERIAL*
	The serial number of the unit under test, which every record then names.

*PANEL_STARTED*
	When this attempt at the unit began, as *date -Iseconds* prints it. Set it
	once for each attempt. A time without a zone is taken as UTC.

*PANEL_LOT*, *PANEL_STATION*, *PANEL_OPERATOR*
	Any text, recorded along with the serial.

*NO_COLOR*
	Turns off the colours that a terminal gets.

# COMPATIBILITY

Flags, exit codes, check ids and output keys keep working in every later
release, and so do saved specs, rig files, plans and records. Keys and checks
may be added, and a wrong result may be corrected. The text format, hints and
notes are for people, and may be reworded.
