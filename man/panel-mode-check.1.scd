panel-mode-check(1)

# NAME

panel-mode-check - check video modes against a panel's timing limits

# SYNOPSIS

*panel-mode-check* *-p* _MODEL_ [_OPTION_...] [_FILE_...]

# DESCRIPTION

Finds every mode in a modeline, an EDID, a devicetree, a kernel log or any other
form of *panel-modes*(7), and compares it with the panel's limits. Each failure
says what to change, and *panel-mode-gen --near* makes the change.

```
$ cvt -r 1920 1080 | panel-mode-check -p m236hgj   # exit 1
FAIL  1920x1080@59.93 on M236HGJ-L21 ...
  FAIL  htotal             1040   1050..1150     -10  §4.5 stated
  FAIL  vtotal             1111   1115..1136      -4  §4.5 stated
...
```

A mode counts full pixels, as in Linux DRM, but the checks are per link, as in
the datasheet: on a two-link panel, 148.5 MHz and 2200 are checked as 74.25 MHz
and 1100. Counts are compared exactly, the clock to 1 kHz and the refresh rate
to 0.01 Hz. Input with no mode, or with one that cannot be read, is exit 2.

# OPTIONS

*-p*, *--panel* _MODEL_, *--strap* _NAME_=_LEVEL_, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7).

## Choosing the modes

*--mode* _MODE_
	Check this mode in place of a file: vic:16, dmt:0x56, or a modeline. May be
	repeated.

*--preferred*
	Check only each input's preferred mode, else its first.

*--select* _MODE_
	Check only the mode with this name ("DTD 2"), size (1366x768) or number; in
	a driver, the one with this panel's name or compatible.

*--any*
	An input passes if any one of its modes does. All are still reported.

*-I*, *--include* _DIR_
	Look here for the includes of devicetree source. May be repeated.

*--from* _FORMAT_
	Read only this form: modeline, edid, edid-listing, dts, dtb, dt-folder, fex,
	drm-log, modetest, xrandr, status, fbset, uboot, rpi, dtoverlay, size-rate,
	kernel, verilog, bridge-dump or i2cset.

## Describing the board

*--source* _NAME_|_FILE_
	Also check that this encoder or bridge of *panel-source*(5) can send the
	mode, and judge the clock that it will really make.

*--pll* _CLOCK_
	The source's PLL is fixed at this rate, as by assigned-clock-rates.
	Otherwise its best rate is taken. A bare number is in MHz, or from a million
	up in Hz.

*--dsi-lanes* _N_, *--dsi-clock* _CLOCK_, *--reference-clock* _CLOCK_
	For a DSI bridge: the lanes in use (by default all), the DSI clock if the
	host fixes it, and the clock on the REFCLK pin if the bridge uses that.

*--ssc* _PERCENT_, *--ssc-frequency* _FREQUENCY_
	The source spreads its clock this far each way, at this rate. The spread is
	checked against the panel's, and both extremes against the clock's limits.

*--lamp-frequency* _FREQUENCY_, *--lamp-distance* _FREQUENCY_
	The frequency of the backlight's lamps, and the least distance that it must
	keep from each harmonic of the line rate, since a slow beat shows as moving
	bands. The datasheets give no distance. Without one the check always warns,
	and mentions the bands under 1 kHz.

# CHECKS

*hactive*, *vactive*, *clock*, *refresh*, *interlace*
	Always.

*htotal*, *hblank*, *hfront*, *hsync*, *hback*, the same with v, and *line-rate*
	Where the spec limits them, and when a count is negative. A total is also
	listed when nothing else limits the blanking, and the porches and syncs when
	the panel uses its syncs.

*link-split*
	On two or four links, a line must be a whole number of clocks.

*mapping*, *links*
	Where the input's form can describe the link, as a devicetree can. They are
	unchecked when it could and does not.

*link-order*, *bpc*, *de-polarity*, *hsync-polarity*, *vsync-polarity*
	Where the input gives them. They only warn: of swapped links, of a depth
	that is not the mapping's, and of a level that is not the panel's.

*sync-idle*
	Warns of a negative sync, which rests high, on a panel that needs its syncs
	held low.

*odsel*
	Warns when a strap does not suit the frame rate. The id is the strap's name.

*real-clock*, *real-refresh*
	The clock that really comes out, and its frame rate, against the panel's
	limits, or the mode's own where the panel has no range. The clock is worked
	out with *--source*, or read from a clk_summary or a driver's message beside
	the mode.

*source-links*, *source-mapping*, *source-link-order*, *source-clock*, *dsi-clock*
	What the *--source* can send. The limits of its registers have ids such as
	*source-hback* and *source-htotal-align*.

*pll-lock*, *pll-range*, *dsi-divider*, *sync-delay*, *bridge-errors*, *test-pattern*
	From the registers of an SN65DSI83 or 84. Each error bit is explained.

*ssc*, *ssc-clock-min*, *ssc-clock-max*, *ssc-frequency*, *lamp-frequency*, *lamp-distance*
	With their options.

*source*
	Warns that the input may be damaged or incomplete.

*unused*
	Names a flag that was not judged, or a timing in a form that is not read.
	With *--select* or *--preferred*, such a timing no longer counts.

# VALUES

*clock_khz*, *htotal* and *vtotal* in full pixels, *refresh_hz*, *line_rate_khz*
and *lane_rate_mbps*. A lamp adds *lamp_harmonic* and *lamp_distance_khz*. A
source adds *video_source*, *real_clock_khz* and *pll_hz*, or *dsi_clock_hz* and
*dsi_lanes*.

# EXAMPLES

A devicetree whose mapping suits the panel only with a strap tied low:

```
$ panel-mode-check -p v236bj1 examples/board.dts   # exit 1
...
  mapping: the panel expects jeida-24 ... or tie SELLVDS low
$ panel-mode-check -p v236bj1 --strap SELLVDS=low examples/board.dts
```

A legal mode that the board's PLL cannot make:

```
$ panel-mode-check -p v370b1 --mode dmt:0x56 \\
    --source imx8mp-ldb --pll 1039.5MHz   # exit 1
...
  real-clock: ... 49.5 MHz comes out in place of 72 MHz ...
```

# SEE ALSO

*panel-board-check*(1), *panel-mode-gen*(1), *panel-modes*(7),
*panel-source*(5), *panel-tools*(7)
