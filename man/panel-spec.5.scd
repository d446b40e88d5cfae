panel-spec(5)

# NAME

panel-spec - a panel's datasheet as YAML

# DESCRIPTION

A spec holds a panel's limits. This one is enough for the mode tools, and every
other section is optional:

```
format: 1
model: EXAMPLE-1
resolution: {width: 1920, height: 1080}
lvds: {links: 2, mapping: vesa-24}
timing:
  clock:   {min: 58.54, typ: 74.25, max: 98, unit: MHz}
  htotal:  {min: 1050, typ: 1100, max: 1150}
  vtotal:  {min: 1115, typ: 1125, max: 1136}
  refresh: {min: 50, typ: 60, max: 75, unit: Hz}
```

Keys match in any letter case, and with \_ for -. An unknown key, or a unit of
the wrong kind, is an error. *panel-tools*(7) says where specs are looked for,
and the five datasheets in the source tree's _specs_ are the fullest examples.

*maker*, *description* and *datasheet* (version, status, date, first-issued) say
what the spec is of. *compatible* is the panel's name in a devicetree, such as
"auo,g133han01", or a list of them in quotes. Most sections take *section*,
their number in the datasheet, and a *note*.

# EXTENDING A SPEC

To add to a spec or correct it, name its model, or a file beside this one, in
*extends*:

```
format: 1
extends: V370B1-L03
power-sequence:
  intervals:
    off-time: {min: 1, unit: s}
```

The rest of the file overrides that spec, map by map and bound by bound, and
null removes an entry. A limit becomes stated once all of its bounds are
replaced, and so do the resolution, the links and the mapping. Checks name the
file and line of each limit so changed.

# WRITING A LIMIT

A limit is one row of a datasheet's table.

*min*, *typ*, *max*, *unit*
	A bound that is left out, or written "-", is open. A figure may carry its
	own unit, and a figure alone ("weight: 500 g") is a typical value. A voltage
	may say Vrms, Vpp or Vdc.

*above*, *below*
	A bound that excludes its own value.

*tolerance*
	Each way from typ, in place of min and max. "10%" is a share of typ, but ten
	points in a row that is itself in percent.

*bands*
	A list of ranges, of which a value must be in one. The row itself may be
	that list.

*advice: true*
	The datasheet only recommends it, so a value outside is a warning.

*symbol*, *condition*, *note*, *section*, *page*
	Shown with the limit.

*printed*
	The figures that the datasheet prints, where they were corrected.

*basis*
	Where the figures come from: stated (the default), tentative, corrected,
	driver, extracted, assumed or missing, as in *panel-tools*(7). A table's
	basis, section and page stand for its rows, and a basis at the top of a file
	for all of its figures. The resolution and each connector take a basis and a
	page too.

# TABLES

Each table is a map of limits, by these names. Figures are converted to the unit
in brackets.

*general*
	diagonal (in); active-width, active-height, pixel-width, subpixel-width,
	pixel-height (mm); total-power (W). As text: technology, arrangement,
	colours, surface, features, and mode (normally-black or normally-white).

*mechanical*
	width, height, depth, depth-overall, bezel-width, bezel-height,
	connector-offset, mating-thickness, display-offset (mm); weight (g). As
	text: mounting.

*absolute*
	vcc, logic, lamp-voltage, vbl, control (V); lamp-current, led-current,
	led-reverse-current, led-pulse-current (mA); lamp-frequency (kHz);
	led-pulse-width (ms) and led-pulse-duty (%), within which the pulse current
	holds.

*environment*
	ambient, storage, surface, wet-bulb, normal-ambient, long-storage (C);
	humidity, normal-humidity, long-storage-humidity (%); shock, vibration (G);
	shelf-life (d). *wet-bulb-above* is the air temperature up to which humidity
	applies and above which wet-bulb does; *condensation* is allowed or
	forbidden.

*electrical*
	vcc, vcc-decay, dip-voltage, lvds-common-mode, logic-high, logic-low (V);
	ripple, lvds-swing, lvds-high, lvds-low (mV); inrush, current-white,
	current-black, current-vstripe, current-hstripe (A); power, power-white,
	power-black, power-vstripe, power-hstripe (W); dip-time (ms);
	lvds-termination, strap-resistor (ohm).

*backlight*
	*type* (none, ccfl or led), *count* of lamps or strings, *driver* (external
	or built-in) and *efficiency*. Then lamp-voltage, lamp-start,
	lamp-start-cold, led-voltage, vbl, blon-high, blon-low, pwm-high, pwm-low,
	ipwm-full, ipwm-least, status-high, status-low (V); lamp-current,
	led-current (mA); lamp-asymmetry (%); vbl-current (A); vbl-ripple (mV);
	lamp-frequency, inverter-frequency (kHz); dimming-frequency (Hz);
	dimming-duty (%); backlight-power (W); life (h); control-rise, control-fall
	(ms); pwm-rise, pwm-fall (us); control-impedance (Mohm).

*timing*
	The clock and the horizontal figures are per link. clock (MHz); refresh
	(Hz); htotal, hblank, hfront, hsync, hback, vtotal, vblank, vfront, vsync,
	vback; period (ns); clock-duty, ssc (%); ssc-frequency, line-rate (kHz);
	jitter (ps, or % of the period); skew, setup, hold (ps).

	With *whole-line: true* the horizontal counts are of the whole line, and are
	divided among the links; the clock is still that of one.

	htotal may be a time (us), which limits line-rate, and vtotal one (ms),
	which limits refresh. Then, or with a line-rate and no total, the counts are
	worked out from the clock and the rates. An hblank or vblank that is a time
	is counted at the typical rate, and so is assumed.

*optics*
	luminance, luminance-average (cd/m2); contrast; white-variation,
	transmittance-variation (a ratio or %); cross-talk, transmittance, gamut,
	flicker (%); red-x, red-y, green-x, green-y, blue-x, blue-y, white-x,
	white-y; cct (K); gamma; rise-time, fall-time, grey-to-grey (ms);
	viewing-left, viewing-right, viewing-up, viewing-down, viewing-horizontal,
	viewing-vertical, viewing-horizontal-low, viewing-vertical-low (deg).

*supplies*
	Any supply besides Vcc and the backlight's, or its current, under a name of
	your own (V or mA). Their absolute limits go under *supplies.absolute*.

	```
	avdd: {typ: 9.6, tolerance: 2%, unit: V}
	avdd-current: {max: 50 mA}
	absolute: {avdd: {min: -0.3, max: 15, unit: V}}
	```

*optics.conditions*
	Of the optical test: ambient, humidity, vcc, refresh, lamp-current,
	lamp-frequency, inverter-frequency, led-current, dimming-duty.

*packing*
	per-box, per-group; box-length, box-width, box-height (mm); box-weight,
	pallet-weight (kg). As text: pallet, tests.

*cosmetic*
	The buyer's own limits, as counts: bright-dots, dark-dots, total-dots,
	lines, mura.

# OTHER SECTIONS

*lvds*
	*links* is 1, 2 or 4. *mapping* is jeida-18, jeida-24, jeida-30, vesa-24,
	vesa-30 or missing. *syncs* is ignored (the default), low when HSYNC and
	VSYNC must be held low, or used. *links-basis*, *links-page*,
	*mapping-basis* and *mapping-page* say where those come from, or *basis* and
	*page* for both. As in a driver, there may be *bpc*; *hsync-active*,
	*vsync-active*, *de-active* and *pixelclk-active* (low or high); and
	*data-mirror: true*.

*straps*
	For each configuration pin, what *low* and *high* select (a *mapping*, a
	*refresh* rate that it suits, or a *meaning*), and which of them *open* is.
	Where two straps choose the mapping, one that is set to the mapping that
	both offer leaves the choice to the other. Any other disagreement is an
	error.

	```
	SELLVDS: {low: {mapping: vesa-24}, high: {mapping: jeida-24},
	          open: low}
	```

*connectors*
	Each has *parts*, *mates* and *pins*. The one named lvds carries the
	signals, and the one named backlight feeds the light. A pin's key is a
	number or a run; LVDS wires are named like RX0-, RXCLK+, RXO2+, ERXCLK-,
	RXD1+, CH3[0]- and R2AN.

	```
	lvds: {pins: {1-4: VCC, 5: GND, 6: RX0-,
	              7: {name: NC, note: leave open}}}
	```

*power-sequence*
	*intervals* are limits on the time between two edges. vcc-rise,
	vcc-to-signal, signal-to-backlight, backlight-to-signal-off,
	signal-off-to-vcc, vcc-fall, off-time and lamp-strike know their edges. Any
	other gives *from* and *to* as a signal and one of rise-start (10%), on
	(90%, or valid), off and fall-end.

	Every sequence has the signals vcc (or vdd), signal (or lvds) and backlight
	(or bl, bl_en, blon), and *signals* adds more. Each has a *kind* (supply,
	logic, lvds or pwm) and *needs*, the signals that must be on while it is. It
	may have *aliases*, and be *optional* if a bench may leave it unswitched. A
	supply has the paths of its *level* and its *absolute* limit.

	```
	signals:
	  vbl: {kind: supply, level: backlight.vbl,
	        absolute: absolute.vbl}
	intervals:
	  vbl-rise: {from: vbl.rise-start, to: vbl.on, min: 30, unit: ms}
	```

	Under *order*, a rule such as backlight-without-signal may have its own
	*section* and *basis*. Otherwise it has the sequence's section and the
	file's basis, or is assumed where the file is extracted.

*driver*
	The rest of a kernel driver's entry, as *panel-spec import* writes it: its
	*source*; *mode* (fixed, or ranges within which a devicetree may override
	it); the timing's *flags*; and *delays* (prepare, enable, disable,
	unprepare).

*optics.method*
	How the optical figures are measured:

	- *warm-up*, *instruments*, and *illuminant* (C, for an open cell);
	- *uniformity*, which is max/min or min/max;
	- *viewing-contrast* and *viewing-contrast-low*, the thresholds of the
	  angles;
	- *grey-levels*, and whether the *grey-to-grey* limit is on the mean (the
	  default), on each step, or unstated;
	- *geometry*, with its basis: *points*, as [x, y] fractions from the top
	  left, and *cross-talk* with its grey, box and points.

*labels*
	*factory-ids* maps UL codes to regions, and *printed-years* is the first and
	last year of the datasheet's year code. Each of the *layouts* has a
	description, a basis and up to 32 *fields*, from left to right, of which one
	may be *optional*.

	A field has a *name* (year, month and day make the date) and a *length*. A
	character outside its *usual* alphabet warns. One of these says what it may
	hold:

	- *fixed* text, with its *meaning*;
	- an *alphabet* such as "1-9 A-H", or *counts*, an alphabet that counts from
	  1;
	- a table of *codes*, or *groups* of characters with their meanings.

*reliability*
	*tests*, each with any of ambient, storage, humidity, duration, on-time,
	off-time, cycles and condition. on-off is the power-cycling test.

*errata*
	The explanation of each contradiction in the datasheet, under the id of the
	check of *panel-spec lint* that finds it.

# LIMITS

A spec may have 256 KiB, nesting 32 deep, and 50,000 nodes with every alias
expanded. A chain of *extends* may have 8 files.

# SEE ALSO

*panel-spec*(1), *panel-tools*(7), and the guide _docs/add-a-panel.md_
