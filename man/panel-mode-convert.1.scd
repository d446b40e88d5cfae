panel-mode-convert(1)

# NAME

panel-mode-convert - rewrite video modes from one format to another

# SYNOPSIS

*panel-mode-convert* [*--to* _FORMAT_] [*-p* _MODEL_] [_OPTION_...] [_FILE_...]

# DESCRIPTION

Finds every mode in its input, in any form of *panel-modes*(7), and writes them
all in one format.

```
$ panel-mode-convert examples/board.dts
Modeline "panel-timing" 76.00 1366 1414 1446 1560 768 778 784 806
$ panel-mode-convert --mode dmt:0x56 --to uboot
x:1366,y:768,depth:24,pclk_khz:72000,le:64,ri:14,up:28,lo:1,...
```

It warns when the format must round the clock, needs a sync polarity that the
input left open, or leaves something out. A count that the format cannot hold is
an error; *panel-mode-gen*(1) finds a mode that fits.

# OPTIONS

*--to* _FORMAT_
	modeline (the default), edid, dts, dts-file, fbset, uboot, rpi, kernel,
	display-timing, verilog, dtoverlay or i2cset.

*--exact*
	Make those warnings errors.

*-p*, *--panel* _MODEL_, *--strap* _NAME_=_LEVEL_
	Describe the panel too, where the format can: a whole panel node, or an EDID
	with its name, size and colours. A mode that is not legal for the panel is
	written with a warning.

*--source* _NAME_|_FILE_, *--i2c-address* 0x2c|0x2d
	The bridge and its address, for i2cset, which needs *-p* too.

*--mode* _MODE_, *--preferred*, *--select* _MODE_, *-I*, *--include* _DIR_, *--encoding* _NAME_, *--pll* _CLOCK_, *--dsi-lanes* _N_, *--dsi-clock* _CLOCK_, *--reference-clock* _CLOCK_
	As in *panel-mode-check*(1).

*--from* _FORMAT_
	Read only this form: modeline, edid, edid-listing, dts, dtb, dt-folder, fex,
	drm-log, modetest, xrandr, status, fbset, uboot, rpi, dtoverlay, size-rate,
	kernel, verilog, bridge-dump or i2cset.

# EXAMPLES

An EDID for a panel, and a devicetree node from that:

```
$ panel-mode-convert --mode vic:16 -p m236hgj --to edid -o edid.bin
$ panel-mode-convert edid.bin -p m236hgj --to dts
panel {
...
```

# SEE ALSO

*panel-mode-check*(1), *panel-mode-gen*(1), *panel-modes*(7), *panel-tools*(7)
