panel-spec(1)

# NAME

panel-spec - find, show, lint, compare and import panel specs

# SYNOPSIS

*panel-spec* _COMMAND_ [_OPTION_...] [_ARGUMENT_...]

# DESCRIPTION

Looks up the panels that the tools know, and drafts the spec of a new one from
its datasheet, its driver or a mode.

```
$ panel-spec find --resolution 1366x768 --diagonal 37
V370B1-L03  1366x768  1 link  vesa-24  37" television module, ...
$ panel-spec show v370b1
$ panel-spec get -p auo,g133han01 lvds.mapping
jeida-24
$ panel-spec import examples/datasheet.txt -o draft.yaml
```

Five datasheets are built in, and so is every LVDS panel of Linux's panel-simple
driver.

# COMMANDS

*list*
	Prints a line for each known panel, with the model as its first field.

*find* [*--resolution* _WxH_] [*--diagonal* _INCHES_] [*--links* _N_] [*--mapping* _NAME_]
	Lists the panels that match, or exits 1. A diagonal is a range such as
	10..10.4 or 15.., or one figure, give or take 1.5%. A mapping counts when a
	strap can select it.

*find* *--like* _MODEL_
	Lists substitutes of the same resolution or size. Those that change the
	product least come first, in this order: a strap, the timing, the mapping,
	the cable, the supply, the links, the resolution, the size. Each line says
	what would have to change and what is not known; in JSON, *changes* and
	*unknown*.

*show* [_MODEL_], *pins* [_MODEL_]
	Print the whole spec; or each connector's pins, and what the straps select.

*get* *-p* _MODEL_ _PATH_...
	Prints the figure at each path, such as timing.clock.max, in the unit of
	*panel-spec*(5). For a section it prints each path in it, with its figure. A
	limit with several bands has their lowest min and highest max, and each band
	under bands.1, bands.2 and so on. A bound that is open or missing is exit 2.

*lint* [_FILE_|_MODEL_...]
	Checks that a spec's figures agree with each other. The default is every
	known spec.

*compare* [*--wiring*] _FITTED_ _SPARE_
	Says whether _SPARE_ can replace _FITTED_ in a product, or prints the
	adapter cable.

*import* [_FILE_]
	Drafts a spec from a datasheet (see *panel-sheets*(7)), or from a kernel
	driver, a devicetree, an EDID or any other form of *panel-modes*(7).

*review* _FILE_
	Asks you to accept, change or drop each figure that was read from a
	datasheet. See *panel-sheets*(7).

# OPTIONS

*-p*, *--panel* _MODEL_, *--strap* _NAME_=_LEVEL_, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7).

# THE KERNEL'S PANELS

These are the panels of Linux 6.12, and those added up to 7.1-rc4. Each spec has
the driver's timing, mapping, size and delays. The number of links is from the
devicetree binding, or from the boards that use the panel where they agree with
the clock, and is otherwise assumed.

A driver knows no supply voltage, pins or optics. Its delays are only minima, so
the rest of the power sequence is assumed. Add what the datasheet says by
extending the spec, as *panel-spec*(5) shows.

# IMPORT

*--model* _NAME_, *--links* _N_, *--mapping* _NAME_
	Supply or override these. Where the links are not known, as many are assumed
	as keep each under 112 MHz, with a warning.

*--select* _MODE_
	Take the panel with this compatible, or the mode with this name, size or
	number, in place of the preferred one.

*--source* _TEXT_
	What the file is part of, such as "Linux 6.12", for the spec to cite.

The figures of a driver or a devicetree get the basis *driver*. From an EDID or
another mode, a figure with no range is marked *missing*, and is unchecked until
you give it one. Ranges are kept, and a total's range is the sum of its parts'.

In a whole driver, *import* follows the match table to a descriptor and its
mode, and keeps the bus format, flags, depth, size and delays. The delays
prepare, enable, disable and unprepare become the minima of vcc-to-signal,
signal-to-backlight, backlight-to-signal-off and off-time. Where the entry
contradicts itself, the draft says so under *errata*, and a range that is out of
order is widened to hold all three of its figures.

# LINT

A contradiction fails. It only warns if the spec explains it under *errata*, or
has corrected it and kept the *printed* figures. Tolerances are in brackets.

|[ *order.*_PATH_
:< min <= typ <= max
|  *active-width*, *active-height*
:  The active area against pitch times pixels (0.3%)
|  *diagonal*, *outline.*_ID_
:  The active area against the diagonal (1%), and inside the bezel and outline
|  *htotal*, *hblank*, *hporches*
:  A total against its parts; the same with v
|  *typical-rate*, *period*, *line-rate*
:  Against the typical clock and totals (0.5%)
|  *whole-line*
:  An htotal that looks like the whole line's, where one link's is wanted
|  *legal-mode*
:  Each band of frame rates has a legal mode
|  *slowest-mode*, *fastest-mode*
:  The extremes of the totals and the rate against the clock. These only warn
|  *bpc*
:  The depth against the mapping
|  *aspect*, *driver-rate*
:  A driver's pixels are within 10% of square, and its mode has 45 Hz or more
|  *power*, *power-*_PATTERN_
:  Volts times amps (2%); with .max, of the maxima
|  *backlight-power*, *total-power*
:  Likewise
|  *absolute.*_ID_
:  Operating limits inside absolute ones
|  *levels.*_SIGNAL_
:  Low levels below high ones
|  *condition.*_ID_, *test.*_TEST_._ID_
:  The optical and reliability tests inside the ratings
|  *gamut*, *gamut.min*
:  The area of the typical primaries (1.4%)
|  *tolerance.*_ID_
:  Warns of lopsided colour limits
|  *formula.*_ID_
:  A uniformity limit suits its formula, max/min or min/max
|  *pins.links*, *pins.lanes*, *pins.*_STRAP_
:  The pins against the links, mapping and straps
|  *label-years*
:  The label's year code runs past the datasheet's first issue
|  *printed.*_ID_
:  Warns of a corrected misprint
|  *errata.*_ID_
:  Warns of an erratum that explains no finding

# COMPARE

A check fails where the product must change, warns where that depends on the
product, and is unchecked where a spec is silent. A range of the spare's warns
when it is narrower than the fitted panel's, and fails when it misses the
typical value. No check passes on an assumed or extracted figure. *--strap* says
how the product wires both panels.

The checks are:

- *supply*, *current*, *inrush*, *power-sequence* and *backlight*;
- *connector*, *pins*, and *pin-*_N_ for each that differs; and the same with
  *backlight-* in front;
- *resolution*, *links*, *mapping*, *syncs*, and *modes*, whose hint is a mode
  legal for both;
- *data-mirror* and *de-active*, where a panel is unusual in them;
- *size*, of the outlines, which also fails where the active areas differ by
  over 1.5% and 2 mm;
- each other limit under its own id, and a further supply's with *supply-* in
  front.

*--wiring* prints, for each pin of the spare's signal connector, the pin of the
product's plug that feeds it, or how to tie it. Both specs need their pins.
Straps are set for the mapping that the product sends, and a supply that the
spare cannot take is never wired through. The checks *supply*, *resolution*,
*links*, *mapping* and *wires* then judge the spare with that cable. JSON and
CSV have a record for each wire, with from_pin, from_name, to_pin, to_name and
note.

# EXAMPLES

Two panels that read one strap in opposite ways:

```
$ panel-spec compare V236BJ1-PE2 V370B1-L03   # exit 1
...
  mapping: with SELLVDS open, V370B1-L03 expects vesa-24, ...
$ panel-spec compare --wiring V236BJ1-PE2 V370B1-L03
...
 -                    9  SELLVDS     tie high (2.7..3.3 V): jeida-24
...
```

Substitutes for a panel, and the errors of a datasheet:

```
$ panel-spec find --like innolux,g121x1-l03
G121XCE-L01 ... change mapping vesa-24; not known: ...
$ panel-spec lint v370b1
WARN  V370B1-L03: ...
  warn absolute.vcc, §2.3.1
...
```

# SEE ALSO

*panel-spec*(5), *panel-sheets*(7), *panel-tools*(7), and the guide
_docs/add-a-panel.md_
