panel-tools(7)

# NAME

panel-tools - executable datasheets for LVDS TFT-LCD panels

# DESCRIPTION

A panel's datasheet is a YAML spec. Each tool compares something with it, and
shows the margin.

[[ *panel-spec*(1)
:[ List, show, query, lint, compare and import specs
|  *panel-mode-check*(1)
:  Is this video mode legal for this panel?
|  *panel-mode-gen*(1)
:  Solve for the legal mode with the most margin
|  *panel-mode-convert*(1)
:  Rewrite modes from one format to another
|  *panel-board-check*(1)
:  Does this board's devicetree drive its panel within the limits?
|  *panel-pattern*(1)
:  Draw test patterns
|  *lvds-pack*(1)
:  Turn frames into LVDS lane words
|  *lvds-unpack*(1)
:  Turn them back, and diagnose a miswired link
|  *power-seq-plan*(1)
:  Plan a power sequence
|  *power-seq-check*(1)
:  Judge a plan, a rig log or a scope capture
|  *panel-limits*(1)
:  Judge electrical, environmental and mechanical readings
|  *optics-calc*(1)
:  Calculate and judge optical figures
|  *label-decode*(1)
:  Decode serial labels
|  *panel-rig*(1)
:  Drive a bench over serial and I2C
|  *panel-report*(1)
:  Report on a unit or a lot, as HTML, CSV, JUnit or TAP

The file formats are in *panel-spec*(5), *panel-record*(5), *panel-plan*(5),
*panel-rig*(5), *panel-source*(5), *lvds-words*(5), *optics-readings*(5),
*panel-modes*(7), *panel-captures*(7) and *panel-sheets*(7).

# OPTIONS

Each tool has those of these that apply to it.

*-p*, *--panel* _MODEL_|_FILE_
	The panel; else $PANEL. A devicetree's compatible, or a model in any case
	and by any start. A start that fits several means the spec that was shipped
	first, and your own before a kernel's panel.

*--strap* _NAME_=_LEVEL_
	How a strap pin is wired: low, high or open. The default is open.

*--format* text|json|csv
	How a verdict or a figure is reported. Without it, an *--output* that ends
	in .json, .jsonl or .csv chooses.

*--to* _FORMAT_, *--from* _FORMAT_
	The form of an artefact, and of the input when it is not to be detected.
	Without *--to*, the extension of *--output* chooses: a format's own name,
	or .bin (EDID), .c, .dtsi, .dtso, .h, .htm, .jsonl, .sh, .v, .vh or .xml
	(JUnit).

*--strict*
	Exit 1 on a warning or an unchecked item too.

*--encoding* _NAME_
	The code page of input that is not Unicode.

*-o*, *--output* _FILE_
	Write to _FILE_, which appears whole or not at all. A file that the tool
	reads, and a read-only one, are refused. A link is followed, and stays a
	link. /dev/stderr and /dev/fd/_N_ are written where they stand. The same
	holds for *--plot*.

*-q*, *--quiet*
	Print no warnings, and no verdicts as text. Errors and data still appear.

*-h*, *--help*, *--version*
	As usual.

Quantities take units as people type them: 74.25MHz, "74250 kHz", 470us, 45C.

# INPUT AND OUTPUT

Input is the file arguments, or standard input when there is none or one is -.
Data goes to standard output, and diagnostics to standard error as
"tool: file:line: what is wrong; what to do". Nothing depends on the locale.

Text may be UTF-8, UTF-16 or UTF-32, with any line ends and with pasted quotes
and dashes. Anything else is read as Windows-1252, with a warning. Tables may
use commas, semicolons, tabs or blanks, decimal commas, any letter case, blank
rows, and titles above the header. A number with two readings, such as 1,234,
is refused unless the file shows which is meant.

A line may be 1 MiB long, and a table may have 4,096 columns and 200 lines
above its header. Each tool's page gives its other limits.

# VERDICTS

A check passes, warns, fails or is unchecked. What was not measured, or has no
known limit, is never a pass, and input that no check looked at is named in the
check *unused*. Each check shows the basis of its limit. One from a kernel
*driver* can pass, and is marked; one that is *assumed*, or *extracted* from a PDF
and not yet reviewed, only warns. *panel-record*(5) has them all.

# EXIT STATUS

[[ 0
:[ Done, and nothing failed.
|  1
:  Out of spec. With --strict, also a warning or an unchecked item.
|  2
:  Could not run: usage, bad input, nothing to check, or a refusal to drive hardware.
|  3
:  A hardware fault; or, from panel-report --require, no verdict.
|  141
:  The reader of the output went away before the end. Nothing is printed.

# ENVIRONMENT

*PANEL*
	The panel, when there is no --panel.

*PANEL_SPEC_PATH*
	Folders of specs, separated by colons. They are searched first, then
	panel-tools/specs in $XDG_DATA_HOME (~/.local/share), in the installation
	and in $XDG_DATA_DIRS. The shipped specs are also built into each tool, so a
	copied binary works. The names in a folder of 16 or more are indexed in
	$XDG_CACHE_HOME/panel-tools (~/.cache), which may be deleted. There, a file
	that is edited in place to hide another spec may take five seconds to do so.

*PANEL_SERIAL*
	The unit under test. With it, every record of every tool names the unit, and
	*panel-report*(1) makes sure that a report is of one unit.

*PANEL_STARTED*
	When this attempt at the unit began, in ISO 8601, as *date -Iseconds* prints
	it. Set it once: records with one serial and one start are one attempt.
	Without a zone it is compared as UTC.

*PANEL_LOT*, *PANEL_STATION*, *PANEL_OPERATOR*
	Any text, carried along with the serial.

*NO_COLOR*
	Turns colour off. It is used only on a terminal.

# COMPATIBILITY

Flags, exit codes, check ids and output keys keep working in every later
release, and so do saved specs, rig files, plans and records. A wrong result
may be corrected.
