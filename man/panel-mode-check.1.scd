panel-mode-check(1)

# NAME

panel-mode-check - check video modes against a panel's timing limits

# SYNOPSIS

*panel-mode-check* *-p* _MODEL_ [_OPTION_...] [_FILE_...]

# DESCRIPTION

Finds every mode in its input, in any form of *panel-modes*(7), and compares
each with the panel's limits. Every mode must pass. Each failure says what to
change, and *panel-mode-gen*(1) makes that change. Input with no mode in it,
or with one that cannot be read, is exit 2.

With *--source* it also checks that the encoder can send the mode, and judges
the clock that will really come out. A clk_summary or a driver's message pasted
beside the mode does the same for a running board.

A mode counts full pixels, as in Linux DRM. The checks are per link, as in the
datasheet: on a two-link panel, 148.5 MHz and 2200 are checked as 74.25 MHz
and 1100. Counts are compared exactly, the mode's clock to 1 kHz and the
refresh rate to 0.01 Hz. Where the spec has only a typical figure, as a
driver's often has, that figure passes, one more than 2% from it warns, and the
rest are unchecked.

# OPTIONS

*-p*, *--panel* _MODEL_|_FILE_, *--strap* _NAME_=_LEVEL_, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7). A strap that is not given is taken as left open.

*--source* _NAME_|_FILE_
	The encoder or bridge that sends the mode: one of *panel-source*(5), or a
	file of your own.

*--pll* _CLOCK_
	The source's PLL is fixed at this rate, as by assigned-clock-rates. Without
	it the PLL is taken at its best rate, which the record names. A bare number
	is in MHz, or from a million up in Hz.

*--dsi-lanes* _N_, *--dsi-clock* _CLOCK_, *--reference-clock* _CLOCK_
	For a DSI bridge: the lanes in use (default: all), the DSI clock where the
	host's is fixed, and the clock on its REFCLK pin where it uses that. The
	last also gives the clock of a register dump.

*-I*, *--include* _DIR_
	Look here for the includes of devicetree source. May be repeated.

*--mode* _MODE_
	Check this mode in place of a file: vic:16, dmt:0x56, or a modeline. May
	be repeated.

*--from* _FORMAT_
	Read only this form: modeline, edid, edid-listing, dts, dtb, dt-folder,
	fex, drm-log, modetest, xrandr, status, fbset, uboot, rpi, dtoverlay,
	size-rate, kernel, verilog, bridge-dump or i2cset.

*--preferred*
	Check only each input's preferred mode, else its first.

*--select* _MODE_
	Check only the mode with this name ("DTD 2"), size (1366x768) or number,
	or a driver's by its panel's name or compatible.

*--any*
	An input passes if any one of its modes does. All are still reported.

*--ssc* _PERCENT_
	The source spreads its clock this far each way. The spread is checked
	against the panel's, and both extremes against the clock's limits.

*--ssc-frequency* _FREQUENCY_
	How fast the spread is modulated.

*--lamp-frequency* _FREQUENCY_
	Report the distance from this frequency to the nearest harmonic of the
	line rate. A slow beat between the two shows as moving bands.

*--lamp-distance* _FREQUENCY_
	Fail below this distance. The datasheets give no figure, so without it
	the check warns, and mentions the bands below 1 kHz.

# CHECKS

*hactive*, *vactive*, *clock*, *refresh*, *htotal*, *vtotal*, *interlace*
	Always.

*hblank*, *hfront*, *hsync*, *hback*, *vblank*, *vfront*, *vsync*, *vback*
	Where the spec limits them or the panel uses its syncs, and when one is
	negative.

*line-rate*
	Where the spec limits it.

*link-split*
	On two or four links: a line must be a whole number of clocks.

*mapping*, *links*
	Where the source can describe the link, as a devicetree can. They are
	unchecked when it could and does not. Each shows the basis of what the spec
	expects, and agreeing with an assumed one only warns.

*link-order*, *bpc*, *de-polarity*, *hsync-polarity*, *vsync-polarity*
	Where the input gives them. They only warn: of links that are swapped, of
	a depth that is not the mapping's, and of a level that is not the panel's.

*sync-idle*
	On a panel that needs its syncs held low, a negative sync warns, since it
	rests high.

*real-clock*, *real-refresh*
	The clock that really comes out, and the rate that it makes, against the
	panel's limits. Where the panel has no range, against the mode's own.

*source-links*, *source-mapping*, *source-link-order*, *source-clock*, *dsi-clock*
	With *--source*: what it can send. Its registers and its alignment have ids
	such as *source-hback* and *source-htotal-align*.

*pll-lock*, *pll-range*, *dsi-divider*, *sync-delay*, *bridge-errors*, *test-pattern*
	From the registers of an SN65DSI83 or 84. Each error bit is explained.

*odsel*
	A strap that must suit the frame rate, under its own name. It only warns.

*ssc*, *ssc-clock-min*, *ssc-clock-max*, *ssc-frequency*, *lamp-frequency*, *lamp-distance*
	With the options above.

*source*
	Warns that the input may be damaged or incomplete.

*unused*
	Unchecked: names what was in the input, could matter and was not judged,
	such as a flag, or a timing in a form that is not read. Choosing a mode
	with *--select* or *--preferred* settles the second kind.

The values are clock_khz, htotal and vtotal in full pixels, refresh_hz,
line_rate_khz and lane_rate_mbps; with a lamp, lamp_harmonic and
lamp_distance_khz; with a source, video_source, real_clock_khz and pll_hz, or
dsi_clock_hz and dsi_lanes.

# EXAMPLES

```
$ cvt -r 1920 1080 | panel-mode-check -p m236hgj   # exit 1
FAIL  1920x1080@59.93 on M236HGJ-L21 ...
  FAIL  htotal             1040   1050..1150     -10  §4.5 stated
  FAIL  vtotal             1111   1115..1136      -4  §4.5 stated
...
$ panel-mode-check -q -p m236hgj --mode vic:16 --ssc 1.5
$ panel-mode-check -q -p v370b1 examples/board.dts
$ panel-mode-check -p v236bj1 examples/board.dts   # exit 1
...
  mapping: the panel expects jeida-24 with SELLVDS open, ... or tie SELLVDS low
$ panel-mode-check -q -p v236bj1 --strap SELLVDS=low examples/board.dts
$ panel-mode-check -p v370b1 --mode dmt:0x56 --source imx8mp-ldb --pll 1039.5MHz   # exit 1
...
  real-clock: ... 49.5 MHz comes out in place of 72 MHz ... set the PLL to 504000000 Hz
...
```

examples/Makefile stops a build on a bad devicetree.

# SEE ALSO

*panel-modes*(7), *panel-source*(5), *panel-mode-gen*(1), *panel-record*(5), *panel-tools*(7)
