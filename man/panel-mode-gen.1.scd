panel-mode-gen(1)

# NAME

panel-mode-gen - solve for the legal video mode with the most margin

# SYNOPSIS

*panel-mode-gen* *-p* _MODEL_ [*--source* _NAME_] [*--to* _FORMAT_] [_OPTION_...]++
*panel-mode-gen* *--list-sources*

# DESCRIPTION

Writes a mode that the panel takes and, with *--source*, that the board's
encoder can make. It then says at what rate the PLL or the DSI clock must run.

```
$ panel-mode-gen -p v370b1
Modeline "1366x768@60" 76.165 1366 1418 1449 1573 768 778 784 807 ...
$ panel-mode-gen -p m236hgj --typical --source imx8mp-ldb \\
    --supply reg_panel --to overlay -o panel.dtso
...the PLL must run at 1039500000 Hz
```

Clocks and counts are in full pixels. A clock without a unit is in MHz, or from
a million up in Hz.

# OPTIONS

*-p*, *--panel* _MODEL_, *--strap* _NAME_=_LEVEL_
	See *panel-tools*(7).

## Choosing the mode

*--typical*
	Write the datasheet's or the driver's own typical mode, even if it breaks
	one of the panel's limits, which is then named. If the source or another
	option rules it out, the nearest legal mode is written.

*--near* _FILE_|_MODE_
	Repair this mode, or this file's preferred one, with the smallest sum of
	relative changes, in which the rate counts eight times. The result may lie
	on a limit. Per-link figures are doubled first, and - is standard input.

*--refresh* _RATE_
	The frame rate. The default is the panel's typical one.

*--tolerance* _PERCENT_
	How far from that the rate may be, when the clock cannot meet it. The
	default is 0.5, or 2 with a source and a panel that has only a typical rate.

## Describing the board

*--source* _NAME_|_FILE_, *--list-sources*
	Solve within the clock tree and the limits of this encoder or bridge of
	*panel-source*(5); or list those that are built in.

*--pll* _CLOCK_, *--dsi-lanes* _N_, *--dsi-clock* _CLOCK_, *--reference-clock* _CLOCK_, *-I*, *--include* _DIR_
	As in *panel-mode-check*(1).

*--clock* _CLOCK_[,...]
	The only clocks that the board can make. May be repeated.

*--clock-step* _CLOCK_, *--max-clock* _CLOCK_
	The clock is a multiple of the step (by default 1 kHz), up to the maximum.

*--h-align* _N_, *--v-align* _N_
	The total is a multiple of _N_.

*--ssc* _PERCENT_
	Keep the clock legal when it is spread this far each way.

*--lamp-frequency* _FREQUENCY_, *--lamp-distance* _FREQUENCY_
	Keep every harmonic of the line rate at least this far from the lamps'
	frequency. The default distance, 1 kHz, is not from a datasheet.

## Output

*--to* _FORMAT_
	modeline (the default), overlay, edid, dts, dts-file, fbset, uboot, rpi,
	kernel, display-timing, verilog, dtoverlay or i2cset. See *panel-modes*(7).

*--supply* _LABEL_, *--backlight* _LABEL_
	The board's regulator and backlight, for an overlay. They are given the
	panel's delays where its driver has none.

*--i2c-address* 0x2c|0x2d
	The bridge's address. The default is 0x2c.

*--format* text|json|csv, *--strict*
	With json or csv, write the record of *panel-mode-check*(1) for the mode. It
	has the further values *modeline* and, except for an EDID, *text*, which
	holds what *--to* writes. With *--strict*, a warning or an unchecked item is
	exit 1.

# METHOD

Every pair of totals that the panel allows is tried, with the clocks that the
source can make and the output format can hold. Where a spec has only a typical
total or porch, only that is used. Where it has no maximum, the search stops
when the blanking is as long as the picture. The arithmetic is exact, so if no
mode is found, there is none. The tool then names a smallest set of limits that
conflict, and exits 1.

Of the legal modes nearest the rate, to 0.01 Hz, it takes the one whose smallest
margin is largest. A margin is 0 at a limit and 1 in the middle of its range.

The blanking is shared like the spec's typical porches, or else 25%, 15% and 60%
from front to back. The syncs have the spec's polarity, else they are negative.
On a panel that needs them held low they are positive, which rests low.

# EXAMPLES

Repair the mode that cvt makes:

```
$ cvt 1366 768 60 | panel-mode-gen -p v370b1 --near -
Modeline "1366x768@59.88" 82.00 1366 1440 1576 1716 768 ...
```

Set up a DSI bridge without its driver:

```
$ panel-mode-gen -p m236hgj --near vic:16 \\
    --source sn65dsi84 --dsi-lanes 4 --to i2cset
...
i2cset -y $BUS 0x2c 0x12 0x59
...
```

Ask for the impossible:

```
$ panel-mode-gen -p m236hgj --refresh 50 --clock 148.5MHz   # exit 1
... no mode is legal for M236HGJ-L21, since these cannot all hold:
  a pixel clock of 148.5 MHz
  a refresh rate of 50 Hz, within 0.5%
  htotal 1050..1150 per link (§4.5)
  vtotal 1115..1136 (§4.5)
change one of them
```

# SEE ALSO

*panel-board-check*(1), *panel-mode-check*(1), *panel-modes*(7),
*panel-source*(5), *panel-tools*(7)
