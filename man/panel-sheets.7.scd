panel-sheets(7)

# NAME

panel-sheets - how a datasheet becomes a spec

# DESCRIPTION

*panel-spec import* drafts a spec from an LVDS panel's datasheet in English, as
a PDF or as text. Each figure stands under the line that it was read from, and
gives no pass until you accept it with *panel-spec review*.

```
$ panel-spec import examples/datasheet.txt -o draft.yaml
... read 14 limits and left out 1; ...
$ grep -A1 'Clock freq' draft.yaml
  # p. 4: Clock frequency  1/Tc  66  71.1  80  MHz
  clock: {min: 66, typ: 71.1, max: 80, ... basis: extracted, ...
$ echo accept | panel-spec review draft.yaml
...
draft.yaml: 1 reviewed, 17 still extracted
```

A PDF is read with poppler's *pdftotext*(1), and nothing leaves the machine.
Text may have its columns lined up with spaces, as *pdftotext -layout* gives
them, or parted by tabs or Markdown's bars. Prefer the PDF, in which a watermark
can be told from the text by its size. Page numbers are the PDF's, not the
printed ones.

What is in doubt is left out, with a comment that says why. What
*panel-spec lint* would fail, such as a typical clock that is 1% off its totals,
stays as printed, with a warning and an entry under *errata*.

# REVIEW

*panel-spec review* _FILE_ shows each extracted figure, and reads an answer from
standard input. Have the PDF open beside it.

*a*, *accept*
	The basis becomes stated, or tentative if it was printed in parentheses.

*c*, *change* [_FIGURES_]
	Sets figures, and accepts the result. Give min, typ and max with - for an
	open one, "65 69.3 -"; or keys, "max=85 typ=70"; or pins, "7=GND"; or the
	one value of the links or the mapping. The unit stays.

*d*, *drop*
	Turns the lines into a comment. A dropped mapping is missing.

*s*, *skip*, or an empty line
	Leaves it for another time.

*q*, *quit*, or the end of the input
	Stops.

The file is saved after each answer, with its comments and layout, or written to
*-o*. An answer after which the spec would not load is refused. The review does
not ask about what was left out or assumed: search the file for "Left out" and
"assumed".

# WHAT IS READ

A table is found by its headings Min, Typ and Max, and a row by its words, its
symbol and its unit. Where two rows of equal rank give one limit differently,
only a typical figure that they share is kept.

*model*, *resolution*
	From the cover and the overview. The timing table's active counts decide
	between several resolutions.

*lvds.links*
	From the first of these that tells: an active count that is a half or a
	quarter of the width, the clock pairs among the pins, words such as "2ch",
	or a clock that can only be one link's. Otherwise it is assumed, with a
	warning.

*lvds.mapping*, *straps*
	The depth comes from the lanes and the number of colours, which must agree.
	VESA or JEIDA comes from those words, from what a strap does when open, or
	from the bits of a lane. Most datasheets show the bits only in a drawing,
	and VESA is then assumed.

*timing*
	Clock, refresh, line rate, totals and porches, all per link: figures for the
	whole line are divided, with a note. A total may be a count, a time, or the
	active part and its blanking.

	The timing table outranks the receiver's own range, DE mode at 60 Hz
	outranks other modes, and NTSC outranks PAL. A table for another resolution
	is ignored. The clock and totals are left out if they miss the frame rate by
	over 15%, and the porches unless they add up to the total.

*electrical*, *absolute*, *supplies*
	The logic's supply, which must suit its absolute maximum and the voltage in
	the table of pins; its ripple, rush current and pattern currents; the LVDS
	levels; AVDD, VGH, VGL and the EDID's supply.

*power-sequence*
	T1 to T7 span different edges in each datasheet, and only a drawing shows
	which. So a time is taken only where its row names the edges, as "VDD rise
	time" does. The others are listed in comments for you to name, and their
	intervals are marked missing. If none is taken, the spec has no sequence.

*environment*
	Operating, surface and storage temperature, humidity and wet bulb.

*optics*
	Luminance, contrast, uniformity, chromaticities, viewing angles, gamut,
	cross-talk, transmittance and grey to grey. Rise and fall times are only
	listed in comments, since on a normally white panel "rise" may mean either.

*general*, *mechanical*
	The active area, which must have the resolution's shape; the pitch, which
	must give that area; the outline and the weight.

*connectors.lvds*
	The connector with the most differential pairs. A wire whose name a spec
	would not know is renamed, and its note has the printed name.

In the source tree, _scripts/score-sheets_ counts the right, missing and wrong
figures in the drafts of datasheets whose figures you know.

# LIMITS

These are not read: the backlight, whether HSYNC and VSYNC must be held low, the
optical method, labels, revision lists, reliability tests, packing, cautions,
and any table that is a picture.

These are refused, with exit status 2:

- a scan without text, fonts that hide their letters, or an encrypted or damaged
  PDF;
- an eDP, MIPI DSI, V-by-One, mini-LVDS or parallel RGB panel;
- a datasheet that never mentions LVDS, unless *--links* is given;
- a datasheet with no one resolution;
- a PDF over 128 MiB, or a text over 2 MiB or 20,000 lines.

# SEE ALSO

*panel-spec*(1), *panel-spec*(5), *panel-tools*(7)
