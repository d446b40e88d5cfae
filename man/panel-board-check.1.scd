panel-board-check(1)

# NAME

panel-board-check - check a board's devicetree against its LVDS panels

# SYNOPSIS

*panel-board-check* [*-p* _MODEL_] [*--overlay* _FILE_]... [_OPTION_...] [_BOARD_...]

# DESCRIPTION

Follows the devicetree from each enabled LVDS panel to its encoder, clocks,
supply and backlight, and judges what Linux will do with them. _BOARD_ is a
blob, source, or a folder such as /proc/device-tree.

```
$ panel-board-check -p v370b1 examples/board.dts
PASS  1366x768@60.44 on V370B1-L03 (examples/board.dts:5, /panel)
...
$ panel-board-check -p v236bj1 examples/board.dts   # exit 1
...
  mapping: the panel expects jeida-24 ... board.dts:9, /panel)
...
```

Each panel gets a record. A check that warns or fails names its node, and for
source the file and line. A board with no enabled LVDS panel is exit 2. For an
overlay given alone, what only its board could show is unchecked.

Without *-p*, the panel is the one that the node's compatible names. The specs
taken from the kernel have no voltages and no PWM range, so *vcc* and
*dimming-frequency* stay unchecked until you extend the spec, as *panel-spec*(5)
shows. A panel with no spec is still checked against its binding and its
encoder.

# OPTIONS

*-p*, *--panel* _MODEL_
	The panel that is fitted. If one node's compatible names it, the board's
	other panels are still found by their own compatibles.

*-I*, *--include* _DIR_
	Look for includes here too. May be repeated.

*--overlay* _FILE_
	Apply this overlay first, as source or as a blob. May be repeated. A board
	given as a blob has labels only if it was compiled with *dtc -@*.

*--clocks* _FILE_
	The running board's clk_summary, or its kernel log. The clock shown there
	replaces the one worked out from the tree.

*--strap* _NAME_=_LEVEL_, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7).

# CHECKS

The mode, mapping and links that will be sent get the checks of
*panel-mode-check*(1). These follow, where the tree holds evidence for them:

*compatible*
	The node names the panel of the spec. An unknown compatible warns.

*panel-timing*
	panel-simple will accept the node in place of its own mode.

*timing*
	Unchecked: there is no spec, or the mode is not in the tree.

*binding*
	The drivers have what they need in order to bind and to send LVDS.

*size*
	width-mm and height-mm against the active area. More than 2 mm and 2% off
	warns, and more than 10% fails.

*encoder*
	The panel is connected, and each stage before it is enabled.

*link-order*
	One port takes the odd pixels and the other the even, in an order that the
	encoder can send. Linux counts pixels from 1, so even ones on the first port
	warn.

*source-clock*, *real-clock*
	The encoder's limits, and the clock that it makes. Each is unchecked when
	the encoder is not one of *panel-source*(5), or the tree does not settle its
	clock.

*vcc*, *vcc-absolute*, *vbl*, *vbl-absolute*
	The voltage of the panel's power-supply or vcc-supply, and of the
	backlight's. A regulator whose range only overlaps the panel's warns. Any
	other supply of the panel is named under *unused*.

*dimming-frequency*
	From the period in the backlight's pwms.

*unused*, *source*
	An include was not found, a line or a node was not read, or the files may be
	incomplete. A missing header counts only where its macros are needed.

## Delays

Each interval of the power sequence is taken from these properties:

|[ *vcc-rise*
:< regulator-enable-ramp-delay, else regulator-ramp-delay
|  *vcc-to-signal*
:  startup-delay-us less the rise, and the panel's prepare delay
|  *signal-to-backlight*
:  post-pwm-on-delay-ms, and the panel's enable delay
|  *backlight-to-signal-off*
:  pwm-off-delay-ms, and the panel's disable delay
|  *pwm-to-backlight*
:  post-pwm-on-delay-ms
|  *backlight-to-pwm-off*
:  pwm-off-delay-ms
|  *signal-off-to-vcc*
:  the one second for which panel-simple keeps the supply on
|  *off-time*
:  the longer of off-on-delay-us and the panel's unprepare delay

The panel's delays are its driver's, or in Rockchip's kernels prepare-delay-ms
and its like. The backlight's act only on its enable-gpios.

These are the least that Linux waits. A stated wait that is too short or too
long fails. A wait that is needed and not stated only warns, since other work
may take long enough. *power-seq-check*(1) judges a capture of the real
intervals.

# VALUES

*node*, *encoder*, *mapping*, *links*, and those of *panel-mode-check*(1).

# WHAT LINUX DOES

These are the rules of Linux 6.12's drivers. No board was booted to confirm
them.

panel-lvds
	Uses panel-timing. It does not bind without that, data-mapping, width-mm and
	height-mm. It has no delays.

panel-simple
	Uses its own mode. It takes a panel-timing node only for an entry with
	ranges, when each count is inside them and the flags are the same.
	data-mapping overrides its mapping. A node that is also compatible with
	panel-lvds, and has a panel-timing, is judged as panel-lvds.

display-timings
	Only the native mode is used, else the first.

i.MX53 and i.MX6 LDB
	fsl,data-mapping overrides the panel's mapping. Only fsl,dual-channel, or
	split-mode in NXP's kernels, makes two links. On PLL3 the clock is fixed.

i.MX8MP and i.MX93 LDB
	Two connected ports make two links, odd pixels first. The clock is divided
	from the video PLL, at the last rate that assigned-clock-rates gives it.

SN65DSI83 and 84
	The clock is divided from the DSI clock, which samsung,burst-clock-frequency
	fixes whatever the mode. The vendors' ti,lvds-bpp, ti,lvds-format and
	ti,lvds-channels are read too.

Rockchip
	Sends 18 bits unless the panel's node has a data-mapping, and parallel RGB
	unless rockchip,output says LVDS.

Allwinner
	Sends LVDS only to a panel-lvds, on one link, and never as jeida-24.

lvds-encoder
	Sends its inputs as they are wired, so *mapping* is unchecked.

# LIMITS

Those of *panel-modes*(7), and 256 panels to a board. Source is read as cpp and
dtc would read it, but not every fault that dtc would report is found. An EDID
on ddc-i2c-bus, pins, GPIO polarities and a boot loader's changes are not seen.

# EXAMPLES

An overlay that forgets to set the PLL:

```
$ panel-mode-gen -q -p auo,g133han01 --source imx8mp-ldb \\
    --to overlay -o panel.dtso
$ sed -i /assigned-clock/d panel.dtso
$ panel-board-check examples/imx8mp-evk.dts \\
    --overlay panel.dtso   # exit 1
...
  real-clock: ... so they lose step; set the PLL to ...
```

In a kernel tree, and on a running board:

```
panel-board-check -I scripts/dtc/include-prefixes \\
    arch/arm/boot/dts/nxp/imx/imx6q-sabresd.dts
panel-board-check --clocks /sys/kernel/debug/clk/clk_summary \\
    /proc/device-tree
```

# SEE ALSO

*panel-mode-check*(1), *panel-mode-gen*(1), *panel-source*(5), *panel-tools*(7),
and the guide _docs/bring-up.md_, which also puts the check in a Makefile
