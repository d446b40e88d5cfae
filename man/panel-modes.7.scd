panel-modes(7)

# NAME

panel-modes - the forms of a video mode that panel-tools reads and writes

# DESCRIPTION

The form is detected, and one text may hold several, as a log or a mail does.
Each mode is named by its file, its line and its source's own name for it. A
mode that is plainly there but cannot be read is an error, never passed over.
Lines that start with # are comments. A line that sets a front porch in no form
of this page is named in the *unused* check.

Of a patch only the new side counts, with or without its headers, and a mail's
quote marks are passed over. Each hunk is read by itself.

Wherever an option takes a mode, it also takes vic:_N_ (CTA-861) and dmt:_N_
(VESA DMT).

# FORMS

*modeline* (read and written)
	Bare, in xorg.conf (Mode blocks too), after xrandr --newmode, or in
	Xorg.0.log. It is written with as many decimals as the clock needs.

*edid* (read and written)
	Binary, or hex from edid-decode, xrandr, Xorg.0.log, the kernel log,
	i2cdump, xxd, hexdump or a C array. Detailed timings, DMT codes, VICs and
	DisplayID timings of types I and VII are read. A mode given only as a
	size and a rate has no timings to check, and is left out and named as
	unused.
	A wrong checksum or a missing block makes the *source* check warn.

	It is written as one block of EDID 1.4 with up to three modes. The clock
	is in steps of 10 kHz, and the vertical front porch and sync are at most
	63. Without a panel's primaries it claims sRGB's.

*dts* (read and written), *dts-file* (written), *dtb*, *dt-folder* (read)
	Source, an overlay or a pasted fragment; a blob; or a folder such as
	/proc/device-tree. The bindings are panel-timing and display-timings,
	with min/typ/max triplets, and Allwinner's and Amlogic's own. The mapping
	and the links are those that the encoder will send, by the rules of
	*panel-board-check*(1). An excerpt that is cut off is read as far as it goes.

	Macros are expanded. An include is looked for beside its file and in each
	*-I* folder. One that is not found makes the *source* check warn, unless it
	is a header. So does an #if that the file does not settle, which is taken as
	false, if the panel may rest on it.

	dts is written as a node to paste: panel-timing, or with a panel its whole
	node. That is panel-simple's where the kernel has the panel and takes the
	mode, and otherwise panel-lvds's, after the spec's compatible or one made of
	its maker and model. dts-file puts the node in a file that dtc compiles.

	dt-validate can report three things that only you can supply. Linux's
	panel-lvds.yaml lists each compatible by name, so add yours there. It allows
	one port, so a panel with two needs a binding of its own, like
	advantech,idk-2121wr.yaml. And panel-simple's requires the power-supply
	that the node leaves as a comment.

*overlay* (written by *panel-mode-gen*(1), with *--source*)
	The panel, its endpoints, the encoder and its clocks, for the labels of the
	SoC's tree in Linux 6.12. dtc compiles it with no headers. Its comments say what
	only the board can add, such as a bridge's bus. No overlay has been booted.

*kernel* (read and written), *display-timing* (written)
	C initialisers of drm_display_mode, DRM_MODE(), display_timing and
	videomode, and of fb_videomode by field or by position. A mode is read once
	for each panel_desc that points to it, with its bus_format, bus_flags, bpc
	and compatible, by which --select finds it. kernel writes drm_display_mode,
	whose clock is in whole kHz.

*drm-log*, *modetest*, *xrandr* (read)
	The kernel log and debugfs; libdrm's modetest; xrandr --verbose.

*status* (read)
	kmsprint; and Rockchip's summary in debugfs, with its real_clk and
	bus_format.

*edid-listing* (read)
	The detailed timings that Xorg and edid-decode list, where the EDID itself
	is not there. Xorg gives the clock only to 0.1 MHz.

*size-rate* (read)
	hdmi_cvt, as *cvt*(1) works it out. The kernel's video=, which is a CVT
	mode with M and a GTF mode without. Where the input has a mode of that size,
	that one counts, and a video= of another rate is named as unused. hdmi_group
	with the last hdmi_mode, where the input has no other mode; an earlier
	hdmi_mode, or one that displaces hdmi_timings, is named as unused.

*fbset* (read and written)
	fb.modes. The clock is a period in whole picoseconds, so most are rounded.

*uboot* (read and written)
	The x:...,y:... string, with pclk: in picoseconds or pclk_khz:.

*rpi* (read and written)
	hdmi_timings= and dpi_timings=. A polarity of 1 is taken as positive.

*dtoverlay* (read and written)
	dtoverlay=vc4-kms-dpi-generic and its dtparam= lines, which newer Raspberry
	Pi systems use in place of dpi_timings. A sync is positive unless it is
	inverted. A figure that is left out keeps the overlay's default, and makes
	the *source* check warn.

*bridge-dump* (read), *i2cset* (read and written)
	The registers of a TI SN65DSI83 or 84: from i2cdump or regmap's file in
	debugfs, or as a script of i2cset commands. They give the mapping and the
	links too. On two links the horizontal porches and sync are halved in the
	registers.

	The registers hold the clock only as a range. The clock in it that makes a
	whole frame rate is taken, and a limit inside the range warns. A bridge
	that runs from its REFCLK pin needs *--reference-clock*.

	Only the test pattern uses the registers for the height, both front porches
	and the vertical back porch. Linux fills them in, and they are then read,
	but can only warn. Where they are 0, what rests on them is unchecked, and the
	mode cannot be converted.

	The script takes the bus from $BUS, and says what DSI clock it needs.

*fex* (read)
	Allwinner's sys_config.fex. An lcd_vt of twice the height or more is
	halved, as on the A10 and A20.

*verilog* (read and written)
	Our own localparam declarations, to include inside a module. Each module is
	read by itself. LVDS_LINKS is checked, and so are the totals.

No script or overlay that these tools write has been tried on a board.

# THE REAL CLOCK

A text may also show the clock that a running board makes. The rows of
/sys/kernel/debug/clk/clk_summary count for the preferred mode, else for the
one nearest to them; the display clocks of i.MX, Rockchip, Allwinner and the
Raspberry Pi are known by name. The messages of the fsl-ldb, lcdif, mxsfb,
dcss, tidss, tilcdc and ltdc drivers count for the mode whose clock they name.

# LIMITS

16 MiB and 20,000 modes to an input; counts up to 65,535. In a devicetree or C
file: 100,000 nodes, 500 timing nodes, nesting 64 deep, and 256 includes 16
deep.

# SEE ALSO

*panel-mode-check*(1), *panel-mode-convert*(1), *panel-mode-gen*(1), *panel-source*(5)
