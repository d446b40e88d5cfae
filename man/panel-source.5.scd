panel-source(5)

# NAME

panel-source - the file that describes a video source

# DESCRIPTION

A video source is the encoder or bridge that drives a panel. Its YAML file says
what it can send and how it makes its clock:

```
format: 1
name: my-fpga
links: [1, 2]
link-clock: {max: 107 MHz}
align: {htotal: 4}
clock-tree:
  pll:
    reference: 25 MHz
    pre-divider: [1, 2]
    multiplier: {min: 2, max: 64}
    min: 400 MHz
    max: 800 MHz
  divider: [1, 2, 4]
  gives: bit-clock
```

*--source* takes the path of such a file. For a built-in source it takes the
name, its first characters, or the devicetree compatible.

# KEYS

Only *format* and *name* are needed, and what is left out is not checked. Write
clocks with their unit.

*format*, *name*, *description*
	1; a short name; and a line about it.

*compatible*
	The compatible strings of its devicetree node, each in quotes.

*from*, *basis*
	The driver or manual that the figures come from; and stated (the default),
	driver or assumed, as in *panel-tools*(7). Any limit may have its own
	*from*.

*links*, *mappings*, *swaps-links*
	The numbers of links that it can drive, of 1, 2 and 4; the mappings that it
	can send; and true if it can put the leftmost pixel on the second link.

*link-clock*, *pixel-clock*
	Limits on the clock of one link, and of all together. A limit is a *min*, a
	*max* or both. With *advice*: true, breaking it only warns.

*counts*, *link-counts*
	Limits that its registers set, in full pixels or in clocks of one link: on
	hactive, hfront, hsync, hback, hblank and htotal, and under *counts* the
	same with v.

*align*
	*htotal* and *vtotal* must be multiples of these. *hactive* is the multiple
	to which the driver widens the picture, out of the front porch; that warns.

*dsi*
	For a bridge from MIPI DSI: the most *lanes*, and the limit on its *clock*,
	which carries 24 bits a pixel. A bridge that takes an external clock also
	has the limit *reference-clock*, and the highest *reference-multiplier* from
	that to the clock of a link.

*registers*
	sn65dsi8x, for a bridge whose script *--to* i2cset can write.

## Under clock-tree

The tree is a PLL and then a divider, with up to 2,000,000 settings. Where
several figures are allowed, write one, a list, or a *min*, a *max* and a *step*
(by default 1).

*pll*
	With *min* and *max* alone, it makes any rate between them. With *rates*, it
	makes only those. With *reference*, *pre-divider* and *multiplier*, it makes
	each of their results that lies between *min* and *max*.

*divider*
	What the PLL's rate may be divided by. The default is 1.

*gives*
	Required: pixel-clock, or bit-clock if the divider's output is the
	serialiser's clock, seven times that of a link.

*shared*
	true if the display controller divides its pixel clock from the same PLL. At
	a fixed rate the two may then lose step, which fails *real-clock*.

*rounds*
	Which clock the driver takes when it cannot make the one asked for: nearest
	(the default), down or up.

## Under devicetree

These are for *panel-mode-gen --to overlay*:

*overlay*, *second-link*
	The source's part of an overlay, and what two links add to it. They may use
	${panel_in}, ${panel_in_even}, ${pll_hz}, ${pixel_hz}, ${mapping},
	${spwg_or_jeida} and ${bits_per_pixel}; for a bridge also ${dsi_bit_hz},
	${data_lanes} and ${i2c_address}.

*outputs*
	The labels of the endpoints that feed the panel, link by link.

These are for *panel-board-check*(1), which knows only the built-in sources.
Each clock is a list of its numbers and its macros.

*mux*, *second-mux*, *pll*
	The clock whose assigned parent feeds the encoder, that of its second
	channel, and the PLL.

*driver-sets-pll*
	true if the driver retunes the PLL. Otherwise the tree must assign its rate,
	and a PLL with a list of rates takes the highest that is not above that.

*fixed-parents*
	Other parents, each with its *id* and *rate*.

*instead*
	The *source* to take on a board that is compatible with *board*.

# LIMITS

The built-in figures are from Linux 6.12's drivers, and no clock has been
measured. Only the PLL rates of imx8mp-ldb and rk3288-lvds could be compared
with those that the kernel's devicetrees assign. px30-lvds and a64-lvds have no
clock tree, so their real clock is not known. The Rockchip, Allwinner and
Raspberry Pi drivers set no limit on the clock.

# EXAMPLES

```
$ panel-mode-gen --list-sources
...
imx8mp-ldb   NXP i.MX8M Plus LVDS display bridge, ...
$ panel-mode-gen -p v370b1 --source examples/fpga-source.yaml
panel-mode-gen: the PLL must run at ... Hz
Modeline "1366x768@60" ...
```

# SEE ALSO

*panel-mode-gen*(1), *panel-mode-check*(1), *panel-board-check*(1),
*panel-tools*(7)
