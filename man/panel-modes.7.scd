panel-modes(7)

# NAME

panel-modes - the forms of a video mode that panel-tools reads and writes

# DESCRIPTION

Give the mode tools a file, a log, a mail or a patch as it is. They find each
mode in it, in any of the forms below, and name it by its file and line.

```
$ echo 'dpi_timings=800 0 40 48 88 480 0 13 3 32 0 0 0 60 0' \\
    '32000000 6' | panel-mode-convert
Modeline ... 32.00 800 840 888 976 480 493 496 528 -hsync -vsync
```

An option that takes a mode also takes vic:_N_ (CTA-861) and dmt:_N_ (VESA DMT).

A mode that is plainly there but cannot be read is an error. A line that sets a
front porch in an unknown form is named in the check *unused*. Lines that start
with # are comments, and a mail's quote marks are ignored. Of a patch only the
new side counts, with or without its headers, and each hunk is read by itself.

# FORMS

## Modelines and EDIDs

*modeline* (read and written)
	Bare, in xorg.conf (Mode blocks too), after xrandr --newmode, or in
	Xorg.0.log. It is written with as many decimals as the clock needs.

*edid* (read and written)
	Binary, or hex from edid-decode, xrandr, Xorg.0.log, the kernel log,
	i2cdump, xxd, hexdump or a C array. Detailed timings, DMT codes, VICs and
	DisplayID timings of types I and VII are read. A mode that has only a size
	and a rate is named as unused. A wrong checksum or a missing block makes the
	check *source* warn.

	It is written as one block of EDID 1.4 with up to three modes. The clock is
	in steps of 10 kHz, and the vertical front porch and sync are at most 63.
	Without a panel's primaries it claims sRGB's.

*edid-listing* (read)
	The detailed timings that Xorg and edid-decode list, where the EDID itself
	is not there. Xorg gives the clock only to 0.1 MHz.

## Devicetrees

*dts*, *dtb*, *dt-folder* (read)
	Source, an overlay or a pasted fragment, even one that is cut off; a blob;
	or a folder such as /proc/device-tree. The bindings are panel-timing and
	display-timings, with min/typ/max triplets, and Allwinner's and Amlogic's
	own. The mapping and the links are those that the encoder will send, by the
	rules of *panel-board-check*(1).

	Macros are expanded. An include is looked for beside its file and in each
	*-I* folder. One that is not found makes the check *source* warn, unless it
	is a header. An #if that the file does not settle is taken as false, and
	warns if the panel may depend on it.

*dts*, *dts-file* (written)
	A node to paste, or the same in a file that dtc compiles. Without a panel it
	is panel-timing. With one it is the whole node: panel-simple's where the
	kernel has the panel and takes the mode, and otherwise panel-lvds's, under
	the spec's compatible or one made of its maker and model.

*overlay* (written by *panel-mode-gen*(1), with *--source*)
	The panel, its endpoints, the encoder and its clocks, for the labels of the
	SoC's tree in Linux 6.12. dtc compiles it with no headers. Its comments say
	what only the board can add, such as a bridge's bus.

With Linux 6.12's schemas, dt-validate reports these in what is written:

- A panel-lvds compatible, until you add it to panel-lvds.yaml. That schema
  allows one port, so a panel with two needs its own, like
  advantech,idk-2121wr.yaml.
- The power-supply of panel-simple, and the RK3288's supplies, until you add
  them.
- The data-mapping that Rockchip's driver needs on a 24-bit panel-simple panel.
- The i.MX93's encoder, which has no schema.

## The kernel and a running board

*kernel* (read and written), *display-timing* (written)
	C initialisers of drm_display_mode, DRM_MODE(), display_timing and
	videomode, and of fb_videomode by field or by position. A mode is read once
	for each panel_desc that points to it, with its bus_format, bus_flags, bpc
	and compatible. *kernel* writes drm_display_mode, whose clock is in whole
	kHz.

*drm-log*, *modetest*, *xrandr*, *status* (read)
	The kernel log and debugfs; libdrm's modetest; xrandr --verbose; and
	kmsprint, or Rockchip's summary in debugfs with its real_clk and bus_format.
	A line of the log that stops before its flags makes the check *source* warn.

A text may also show the clock that the board really makes. The rows of
/sys/kernel/debug/clk/clk_summary count for the preferred mode, else for the one
nearest to them; the display clocks of i.MX, Rockchip, Allwinner and the
Raspberry Pi are known by name. The messages of the fsl-ldb, lcdif, mxsfb, dcss,
tidss, tilcdc and ltdc drivers count for the mode whose clock they name.

## Boot settings

*uboot* (read and written)
	The x:...,y:... string, with pclk: in picoseconds or pclk_khz:. It may be
	broken between two fields.

*fbset* (read and written)
	fb.modes. The clock is a period in whole picoseconds, so most are rounded.

*rpi* (read and written)
	hdmi_timings= and dpi_timings=. A polarity of 1 is taken as positive.

*dtoverlay* (read and written)
	The Raspberry Pi's dtoverlay=vc4-kms-dpi-generic and its dtparam= lines. A
	sync is positive unless it is inverted. A figure that is left out keeps the
	overlay's default, and makes the check *source* warn; so does a parameter
	under another filter than its overlay. Lines under [none] are left out, and a
	misspelt parameter is named as unused.

*size-rate* (read)
	Settings that give only a size and a rate:

	- hdmi_cvt is worked out as *cvt*(1) does up to 0.1.2. Later ones give some
	  modes a longer HSYNC or more lines, which Linux 6.12 does not.
	- The kernel's video= is a CVT mode with M, and a GTF mode without. If the
	  input has a mode of that size, that one counts, and a video= of another
	  rate is named as unused.
	- hdmi_group with the last hdmi_mode counts where the input has no other
	  mode. An earlier hdmi_mode, or one that displaces hdmi_timings, is named
	  as unused.

*fex* (read)
	Allwinner's sys_config.fex. An lcd_vt of twice the height or more is halved,
	as on the A10 and A20.

## Bridges and FPGAs

*bridge-dump* (read), *i2cset* (read and written)
	The registers of a TI SN65DSI83 or 84: from i2cdump or regmap's file in
	debugfs, or as a script of i2cset commands. They give the mapping and the
	links too. On two links they hold half of each horizontal porch and sync.
	The script takes the bus from $BUS, and says what DSI clock it needs.

	In reading a script, its variables, $((sums)), masks, and word and block
	writes are followed, for each bus and address apart. A write that cannot be
	worked out is an error, and a register that is set anew in a branch or a
	function makes the check *source* warn.

	The registers hold the clock only as a range. The clock in it that makes a
	whole frame rate is taken, and a limit inside the range warns. A bridge that
	runs from its REFCLK pin needs *--reference-clock*.

	The bridge uses the height, both front porches and the vertical back porch
	only for its test pattern. Linux fills them in, so they are read, but can
	only warn. Where they are 0, what depends on them is unchecked, and the mode
	cannot be converted.

*verilog* (read and written)
	localparam declarations as these tools write them, to include inside a
	module. Each module is read by itself. LVDS_LINKS is checked, and so are the
	totals. A value may be an expression of earlier parameters, and must fit its
	width.

# LIMITS

An input may have 16 MiB, 1,000,000 lines and 20,000 modes, with counts up to
65,535. A devicetree or C file may have 100,000 nodes, 500 timing nodes, nesting
64 deep, and 256 includes 16 deep.

No script or overlay that these tools write has been tried on a board.

# SEE ALSO

*panel-mode-check*(1), *panel-mode-convert*(1), *panel-mode-gen*(1),
*panel-source*(5), *panel-tools*(7)
