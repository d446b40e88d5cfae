panel-spec(1)

# NAME

panel-spec - list, find, show, query, lint, compare and import panel specs

# SYNOPSIS

*panel-spec list*++
*panel-spec find* [*--resolution* _WxH_] [*--diagonal* _INCHES_] [*--like* _MODEL_]++
*panel-spec show* [_MODEL_]++
*panel-spec get* *-p* _MODEL_ _PATH_...++
*panel-spec pins* [_MODEL_]++
*panel-spec lint* [_FILE_...]++
*panel-spec compare* [*--wiring*] _FITTED_ _SPARE_++
*panel-spec import* [_FILE_]++
*panel-spec review* _FILE_

# COMMANDS

*list*
	One line for each known panel, with the kernel's after the datasheets'. The
	model is the first field.

*find*
	The same lines for the panels that have what is asked for, or substitutes
	for one. Exit 1 when there is none. See *FIND*.

*show*
	The whole spec, with its limits as tables.

*get*
	The figure at each path, alone on its line; for a section, a line of path
	and figure for all that is in it. Limits are in the units of
	*panel-spec*(5), whatever the file used. A limit with several bands has
	their lowest min and highest max, and each under bands.1, bands.2. A bound
	that is open or missing is exit 2.

*pins*
	Each connector's pins, and what the straps select.

*lint*
	Does the datasheet's arithmetic, on every known spec when none is named.
	See *LINT*.

*compare*
	Can _SPARE_ replace _FITTED_? See *COMPARE*.

*import*
	Drafts a spec from a kernel driver, a devicetree, an EDID or any other form
	of *panel-modes*(7). See *IMPORT*.

	Given a datasheet, as a PDF or its text, it drafts the spec from that, each
	figure with the basis extracted and its page. See *panel-sheets*(7).

*review*
	Shows each extracted figure of _FILE_ under its source line, to accept, change
	or drop, and edits the file in place. See *panel-sheets*(7).

# OPTIONS

*-p*, *--panel* _MODEL_|_FILE_, *--strap* _NAME_=_LEVEL_, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7).

*--resolution* _WxH_, *--diagonal* _INCHES_, *--like* _MODEL_
	For find, which takes *--links* and *--mapping* too. A diagonal is a range
	such as 10..10.4 or 15.., or one figure, give or take 1.5%. A mapping counts
	when a strap can select it.

*--wiring*
	For compare: the adapter cable.

*--model* _NAME_, *--links* _N_, *--mapping* _NAME_
	For import: what the source does not say. Without --links, as many are
	assumed as keep each under 112 MHz, with a warning.

*--select* _MODE_
	For import: the panel with this compatible, or the mode with this name,
	size or number, in place of the preferred one.

*--source* _TEXT_
	For import: what the file is part of, such as "Linux 6.12", for the spec to
	cite.

# THE KERNEL'S PANELS

Every LVDS panel of Linux's panel-simple is built in: those of 6.12, and those
added up to 7.1-rc4. *-p* takes its compatible or its model. Each spec cites its
kernel, and has the driver's timing, mapping, size and delays with the basis
*driver*. The number of links is from the devicetree binding, or from the boards
that use the panel where they agree with the clock; otherwise it is assumed.

A driver knows no supply voltage, pins or optics, and its delays are only
minimum times, so the rest of the power sequence is assumed. Add what the
datasheet says in a file that extends the spec, as *panel-spec*(5) shows.

# IMPORT

Ranges are kept where the source has them, and a total's range is the sum of its
parts'. The figures of a driver or a devicetree have the basis *driver*. From any
other source, a figure with no range is marked missing, so it is never a pass.

Give it a whole driver: it follows the match table to a descriptor, and that to
its mode, and keeps the bus format, flags, depth, size and delays. prepare
becomes the least vcc-to-signal, enable signal-to-backlight, disable
backlight-to-signal-off, and unprepare off-time. Where the entry contradicts
itself, the draft says so under *errata*; a range that is out of order is widened
to hold all three of its figures.

# LINT

A contradiction fails. One that the spec owns up to, under *errata* by the
check's id or with *printed*, is reported as a warning.

*order.*_PATH_
	min <= typ <= max.

*active-width*, *active-height*, *diagonal*, *outline.*_ID_
	Pitch x pixels against the active area (0.3%), the diagonal (1%), and the
	bezel and outline around them.

*htotal*, *hblank*, *hporches* (and the same with v), *typical-rate*, *period*, *legal-mode*
	Totals against their parts; the typical clock and totals against the rate
	and the period (0.5%); and a legal mode for each band of rates.

*whole-line*, *line-rate*
	An htotal that looks like the whole line's where a link's is wanted; the
	typical clock and htotal against the line rate (0.5%).

*bpc*, *aspect*, *driver-rate*
	The depth against the mapping; and in a driver's entry, a size that would
	make the pixels over 10% from square, or a mode under 45 Hz.

*slowest-mode*, *fastest-mode*
	The corners of the totals and the rate against the clock. They only warn.

*power*, *power-*_PATTERN_, *backlight-power*, *total-power*
	V x I (2%). With .max added, the same for the maxima.

*absolute.*_ID_, *levels.*_SIGNAL_
	Operating limits inside absolute ones; low levels below high ones.

*condition.*_ID_, *test.*_TEST_._ID_
	The optical and reliability tests inside the ratings.

*gamut*, *gamut.min*, *tolerance.*_ID_, *formula.*_ID_
	The area of the typical primaries (1.4%); lopsided colour limits, which
	only warn; a uniformity limit that its formula could never miss.

*pins.links*, *pins.lanes*, *pins.*_STRAP_, *label-years*
	The pins against the links, mapping and straps; a year code that ends
	before the panel was made.

# COMPARE

A check fails where the product must change, warns where that depends on the
product, and is unchecked where a spec is silent. A range of the spare's must
cover the fitted panel's: it warns when it is narrower, and fails when it
misses the typical value. Nothing passes that rests on an assumed or extracted
figure of either spec. --strap says how the product wires both.

The ids are *supply*, *current*, *inrush*, *connector*, *pins* with *pin-*_N_ for each
that differs, the same with *backlight-* in front, *resolution*, *links*, *mapping*,
*syncs*, *modes* (whose hint is a mode legal for both), *power-sequence*,
*backlight*, *size*, and each compared limit under its own id, a further supply's
with *supply-* in front. *data-mirror* and *de-active* appear where a panel is
unusual in them. *size* is of the outlines, and fails too where the active areas
differ by over 1.5% and 2 mm.

With *--wiring* it prints a line for each of the spare's pins: the pin of the
product's plug that feeds it, or how to tie it. Straps are set for the mapping
that the product sends, and a supply that the spare cannot take is never wired
through. Then come *supply*, *resolution*, *links*, *mapping* and *wires* as they are
with that cable, which make the exit code. JSON and CSV have a record for each
wire, with from_pin, from_name, to_pin, to_name and note. Both specs need their
pins, and the backlight's own connector is left out.

# FIND

*--like* takes the panels that have the same resolution or the same size, and puts
first those that change the product least: a strap, the timing, the mapping, the
cable, the supply, the links, the resolution, the size. Each line says what would
have to change, and what would matter and is not known; in JSON, *changes* and
*unknown*. The kernel knows no panel's supply, pins or outline, so take a
substitute from it as a datasheet to fetch.

# EXAMPLES

```
$ panel-spec list
M236HGJ-L21 ... 1920x1080  2 links  vesa-24 ...
$ panel-spec get -p auo,g133han01 lvds.mapping
jeida-24
$ panel-spec find --like innolux,g121x1-l03
G121XCE-L01 ... change mapping vesa-24; not known: ...
...
$ panel-spec find --resolution 1366x768 --diagonal 37
V370B1-L03  1366x768  1 link  vesa-24 ...
$ panel-spec get -p v370b1 timing.clock.max
82
$ panel-spec lint v370b1
WARN  V370B1-L03: ...
  warn absolute.vcc, §2.3.1
...
$ panel-spec compare V236BJ1-PE2 V370B1-L03   # exit 1
...
  mapping: with SELLVDS open, V370B1-L03 expects vesa-24, ... or tie SELLVDS high
...
$ panel-spec compare --wiring V236BJ1-PE2 V370B1-L03
...
 -                    9  SELLVDS     tie high (2.7..3.3 V): jeida-24
...
$ panel-spec import examples/board.dts --model MY-PANEL > my-panel.yaml
$ panel-spec get -p my-panel.yaml timing.clock.min
60
```

# SEE ALSO

*panel-spec*(5), *panel-sheets*(7), *panel-tools*(7)
