panel-sheets(7)

# NAME

panel-sheets - how a datasheet becomes a spec

# SYNOPSIS

```
$ panel-spec import examples/datasheet.txt > draft.yaml
panel-spec: examples/datasheet.txt: read 14 limits and left out 1; ...
$ grep -A1 'Clock freq' draft.yaml
  # p. 4: Clock frequency  1/Tc  66  71.1  80  MHz
  clock: {min: 66, typ: 71.1, max: 80, unit: MHz, basis: extracted, page: 4, ...}
$ echo accept | panel-spec review draft.yaml
resolution (1 of 18)
  # p. 2: Pixel number  1280 x RGB x 800  pixel
...
draft.yaml: 1 reviewed, 17 still extracted
```

# DESCRIPTION

*panel-spec import* takes an LVDS panel's datasheet in English, as a PDF or as
text. A PDF is read with poppler's *pdftotext*(1), and nothing leaves the
machine. Text may have its columns lined up with spaces, as *pdftotext -layout*
gives them, or parted by tabs or Markdown's bars. Prefer the PDF: there a
watermark is told from the text by its size.

Each figure has the basis *extracted* and its page, which is the PDF's and may
not be the printed one. It stands under a comment that quotes its line. A value
inside an extracted limit warns, and one outside fails, until the figure is
accepted. What is in doubt is left out, with a comment that says why. What
*panel-spec lint* would fail, such as a typical clock that is 1% off its totals,
stays as printed, with a warning and an entry under *errata*.

*--model*, *--links* and *--mapping* replace what the sheet says.

# REVIEW

*panel-spec review* _FILE_ shows each extracted figure under its source line, and
reads an answer from standard input. Have the PDF open beside it.

*a*, *accept*
	The basis becomes stated, or tentative if it was printed in parentheses.

*c*, *change* [_FIGURES_]
	Sets figures, and accepts the result. Give min, typ and max with - for an
	open one, "65 69.3 -"; or keys, "max=85 typ=70"; or pins, "7=GND"; or the
	one value of the links or the mapping. The unit stays.

*d*, *drop*
	Turns the lines into a comment. A dropped mapping is missing.

*s*, *skip*, or an empty line
	Leaves it extracted, for another time.

*q*, *quit*, or the end of the input
	Stops.

The file is saved after each answer, with its comments and layout. With *-o* the
result goes there instead. An answer after which the spec would not load is
refused. What was left out or assumed is not asked about: search the file for
"Left out" and "assumed".

# WHAT IS READ

A table is found by its headings Min, Typ and Max, and a row by its words, its
symbol and its unit. Revision lists, reliability tests, packing and cautions are
passed over. Where two equal rows give one limit differently, only a typical figure
that they share is kept.

*model*, *resolution*
	From the cover and the overview. The timing table's active counts decide
	between several resolutions.

*lvds.links*
	From an active count that is a half or a quarter of the width; else from
	the clock pairs among the pins; else from words such as "2ch"; else from a
	clock that can only be one link's. Failing all, it is assumed, with a
	warning.

*lvds.mapping*, *straps*
	The depth comes from the lanes and the number of colours, which must agree.
	VESA or JEIDA comes from those words, from what a strap does when open, or
	from the bits of a lane. Most sheets show the bits only in a drawing; then
	VESA is assumed, and marked so.

*timing*
	Clock, refresh, line rate, totals and porches, all per link. Totals of the
	whole line and a clock for all links are divided, with a note. A total may
	be a count, a time, or the active part and its blanking. The timing table
	outranks the receiver's own range, and figures for DE mode at 60 Hz those for
	another mode; of typical columns for NTSC and PAL, NTSC's is read. A table for
	another resolution is passed over. The clock and totals
	are left out if they miss the frame rate by over 15%, and the porches unless
	they add up to the total.

*electrical*, *absolute*, *supplies*
	The logic's supply, which must suit its absolute maximum and the voltage in
	the table of pins; its ripple, rush current and pattern currents; the LVDS
	levels; AVDD, VGH, VGL and the EDID's supply.

*power-sequence*
	T1 to T7 span different edges in each sheet, and the diagram is not text. A
	time is bound only where its row names the edges, as "VDD rise time" does.
	The others are listed in comments, for you to name. Where only some are bound,
	the rest are marked missing; where none is, the panel has no sequence to plan.

*environment*
	Operating, surface and storage temperature, humidity and wet bulb.

*optics*
	Luminance, contrast, uniformity, chromaticities, viewing angles, gamut,
	cross-talk, transmittance and grey to grey. Rise and fall times are only
	listed, since on a normally white panel sheets mean either by "rise".

*general*, *mechanical*
	The active area, which must have the resolution's shape; the pitch, which
	must give that area; the outline and the weight.

*connectors.lvds*
	The connector with the most differential pairs. A wire whose name a spec
	would not know is renamed, and its note has the printed name.

Not read: the backlight, whether HSYNC and VSYNC must be held low, the optical
method, labels, reliability tests, and any table that is a picture.

# REFUSALS

Each is exit 2, with its cause: a scan without text; fonts that hide their
letters; a PDF that is encrypted or damaged; no *pdftotext* on the PATH; an eDP,
MIPI DSI, V-by-One, mini-LVDS or parallel RGB panel; a sheet that never mentions
LVDS, unless *--links* is given; a sheet with no one resolution. A PDF may have 128 MiB and a text 2 MiB, with 20,000 lines.

# SEE ALSO

*panel-spec*(1), *panel-spec*(5)
