panel-mode-gen(1)

# NAME

panel-mode-gen - solve for the legal video mode with the most margin

# SYNOPSIS

*panel-mode-gen* *-p* _MODEL_ [*--typical*] [*--source* _NAME_] [*--to* _FORMAT_] [_OPTION_...]

*panel-mode-gen* *--list-sources*

# DESCRIPTION

Writes a mode that the panel takes and, with *--source*, that the board's
encoder can make. It then says at what rate the PLL or the DSI clock must run.

It tries every pair of totals that the panel allows, with the clocks that the
source can make and the output format can hold. Legality is decided in whole
numbers, so if it finds no mode there is none: it then names a smallest set of
limits that conflict, and exits 1.

Of the legal modes it takes those nearest the rate, to 0.01 Hz, and of those
the one whose smallest margin is largest. A margin is 0 at a limit and 1 in
the middle of its range. The blanking is shared like the spec's typical
porches, or else 25%, 15% and 60% from front to back. The syncs have the
spec's polarity, else they are negative; on a panel that needs them held low
they are positive, which rests low.

Where a spec has only a typical total or porch, that is the only one used. Where it
has no maximum, the search stops when the blanking is as long as the picture.

Clocks and counts are in full pixels. A clock without a unit is in MHz, or
from a million up in Hz.

# OPTIONS

*--typical*
	The sheet's or the driver's own typical mode, and not the one with most
	margin. It is written as it stands, with a warning for any limit that it
	breaks. If the source or another option rules it out, the nearest legal
	mode is written, as with *--near*.

*--source* _NAME_|_FILE_, *--list-sources*
	Solve the mode together with the clock tree, the limits and the registers
	of this encoder or bridge; and list those that are built in. See
	*panel-source*(5).

*--pll* _CLOCK_, *--dsi-lanes* _N_, *--dsi-clock* _CLOCK_, *--reference-clock* _CLOCK_, *-I*, *--include* _DIR_
	As in *panel-mode-check*(1).

*--refresh* _RATE_
	The frame rate. The default is the panel's typical one.

*--tolerance* _PERCENT_
	How far from that the rate may be, when the clock cannot meet it. The
	default is 0.5; with a source, and a panel that has only a typical rate, 2.

*--near* _FILE_|_MODE_
	Repair this mode, or this file's preferred one, with the least change:
	the smallest sum of relative changes, in which the rate counts eight
	times. The result may lie on a limit. Per-link figures are doubled first,
	and - is standard input.

*--clock* _CLOCK_[,...]
	The only clocks that the source can make. May be repeated.

*--clock-step* _CLOCK_
	The clock is a multiple of this. The default is 1 kHz.

*--max-clock* _CLOCK_
	The source's highest clock.

*--h-align* _N_, *--v-align* _N_
	The total is a multiple of _N_.

*--ssc* _PERCENT_
	Keep the clock legal when it is spread this far each way.

*--lamp-frequency* _FREQUENCY_, *--lamp-distance* _FREQUENCY_
	Keep every harmonic of the line rate at least this far from the lamps'
	frequency. The default distance, 1 kHz, is ours and no datasheet's.

*--to* _FORMAT_
	modeline (the default), edid, dts, dts-file, fbset, uboot, rpi, kernel,
	display-timing, verilog, dtoverlay, i2cset or overlay. See *panel-modes*(7).

*--supply* _LABEL_, *--backlight* _LABEL_
	The board's regulator and backlight, for an overlay. It gives them the
	panel's delays where the panel's driver has none.

*--i2c-address* 0x2c|0x2d
	The bridge's address in an i2cset script. The default is 0x2c.

*--format* text|json|csv, *--strict*
	With json or csv, write the record of *panel-mode-check*(1) for the mode,
	with the values modeline and text, which holds what *--to* writes. With
	*--strict*, a mode that is no plain pass is exit 1.

*-p*, *--panel* _MODEL_|_FILE_, *--strap* _NAME_=_LEVEL_
	See *panel-tools*(7).

# EXAMPLES

```
$ panel-mode-gen -p m236hgj --refresh 50
Modeline "1920x1080@50" 128.483 1920 2008 2060 2270 1080 1093 1101 1132 -hsync -vsync
$ panel-mode-gen -p v370b1 --clock 65MHz,72MHz --to uboot
x:1366,y:768,depth:24,pclk_khz:72000,...
$ panel-mode-gen -p m236hgj --typical --source imx8mp-ldb
panel-mode-gen: the PLL must run at 1039500000 Hz
Modeline "1920x1080@60" 148.50 1920 ...
$ panel-mode-gen -p m236hgj --near vic:16 --source sn65dsi84 --dsi-lanes 4 --to i2cset
...
i2cset -y $BUS 0x2c 0x12 0x59
...
$ cvt 1366 768 60 | panel-mode-gen -p v370b1 --near -
Modeline "1366x768@59.88" 82.00 1366 1440 1576 1716 768 771 781 798 -hsync +vsync
$ panel-mode-gen -p m236hgj --refresh 50 --clock 148.5MHz   # exit 1
panel-mode-gen: no mode is legal for M236HGJ-L21, since these cannot all hold:
  a pixel clock of 148.5 MHz
  a refresh rate of 50 Hz, within 0.5%
  htotal 1050..1150 per link (§4.5)
  vtotal 1115..1136 (§4.5)
change one of them
```

# SEE ALSO

*panel-mode-check*(1), *panel-modes*(7), *panel-source*(5), *panel-tools*(7)
