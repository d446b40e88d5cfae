panel-mode-convert(1)

# NAME

panel-mode-convert - rewrite video modes from one format to another

# SYNOPSIS

*panel-mode-convert* [*--to* _FORMAT_] [*-p* _MODEL_] [_OPTION_...] [_FILE_...]

# DESCRIPTION

Finds every mode in its input, in any form of *panel-modes*(7), and writes
them all in one format. Nothing changes silently. A clock that the format must
round, a sync polarity that it needs and the source left open, or something
that is left out, is a warning. A count that it cannot hold is an error, and *panel-mode-gen*(1)
finds a mode that fits.

# OPTIONS

*--to* _FORMAT_
	modeline (the default), edid, dts, dts-file, fbset, uboot, rpi, kernel,
	display-timing, verilog, dtoverlay or i2cset. *panel-modes*(7) says what
	each can hold.

*--exact*
	Make those warnings errors.

*-p*, *--panel* _MODEL_|_FILE_, *--strap* _NAME_=_LEVEL_
	Describe the panel too, where the format can: a whole panel-lvds node,
	or an EDID with its name, size and colours. A mode that is not legal for
	the panel is written with a warning.

*--source* _NAME_|_FILE_, *--pll* _CLOCK_, *--dsi-lanes* _N_, *--dsi-clock* _CLOCK_, *--reference-clock* _CLOCK_, *--i2c-address* 0x2c|0x2d
	The source, as in *panel-mode-gen*(1). i2cset needs it, and the panel.

*-I*, *--include* _DIR_, *--mode* _MODE_, *--preferred*, *--select* _MODE_, *--encoding* _NAME_
	As in *panel-mode-check*(1).

*--from* _FORMAT_
	Read only this form: modeline, edid, edid-listing, dts, dtb, dt-folder,
	fex, drm-log, modetest, xrandr, status, fbset, uboot, rpi, dtoverlay,
	size-rate, kernel, verilog, bridge-dump or i2cset.

# EXAMPLES

```
$ panel-mode-convert examples/board.dts
Modeline "panel-timing" 76.00 1366 1414 1446 1560 768 778 784 806
$ panel-mode-convert --mode dmt:0x56 --to uboot
x:1366,y:768,depth:24,pclk_khz:72000,le:64,ri:14,up:28,lo:1,hs:56,vs:3,sync:3,vmode:0
$ panel-mode-convert --mode vic:16 -p m236hgj --to edid -o edid.bin
$ panel-mode-convert edid.bin -p m236hgj --to dts
panel {
...
			dual-lvds-odd-pixels;
...
```

# SEE ALSO

*panel-modes*(7), *panel-mode-check*(1), *panel-mode-gen*(1), *panel-tools*(7)
