panel-limits(1)

# NAME

panel-limits - check electrical, environmental and mechanical readings against a
panel's limits

# SYNOPSIS

*panel-limits* *-p* _MODEL_ [_OPTION_...] [_NAME_=_VALUE_...] [_FILE_...]

*panel-limits* *-p* _MODEL_ *--list*

# DESCRIPTION

Compares each reading with its operating range and with its absolute maximum.
The names are the rows of the spec, and its further supplies. An unknown name is
an error. A name that this panel's spec does not limit is
unchecked.

A bare number is taken in the unit that *--list* shows. Where that unit is easy
to mistake, as with mV, mA, ps or g, the check warns in place of passing. The
sign is ignored for lvds-swing and wherever the only limit is a maximum, except
on temperatures.

Volts and amps may say how they were measured: *mVpp*, *Vrms*, *Vdc*, *Apk*. Ripple is
limited peak to peak, lamps in RMS, inrush at its peak, and the rest as steady
levels. A figure of another measure never passes. It fails where no waveform
could bring it inside, and is otherwise unchecked.

# OPTIONS

*-p*, *--panel* _MODEL_|_FILE_, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7).

*--list*
	Show the names that can be checked for the panel, with their limits.

*--map* _NAME_=_COLUMN_[,...]
	The column of a table that holds a reading.

*--ignore* _COLUMN_[,...]
	Leave a column out.

*--from* readings|table
	The input's format, if it is not to be detected.

# INPUT

A file holds lines of _NAME_=_VALUE_, as *panel-rig read* prints them, or a
table. Readings given beside a file hold for each of its rows. Of a name that
comes more than once, the worst reading is reported. A comment "# simulated"
marks the record.

A table has a column for each reading, with its unit in the heading ("vcc (mV)",
"vcc_mV") or in the cells; or it has the columns name, value and unit. These
columns may stand beside them:

*time*, *date*
	Elapsed time, a time of day, or a timestamp dated like 2026-03-31 or
	31.03.2026. A reading holds until the next of its name, which gives the time
	spent outside, and the wet bulb when its two readings are on different rows.

*pattern*
	What the screen showed, so that current is judged as current-white.
	*pattern*=_NAME_ does the same among readings.

*serial* (or SN, S/N, barcode, DUT)
	Each run of rows with one serial gets a record, in which a reading that it
	lacks is unchecked.

Columns such as id, note and comment are passed over. Any other is an error. A row
called Total, Mean or the like is left out, with a note. A row of NaN, and figures
in a column without a title, are named in the check *unused*.

# CHECKS

_NAME_
	The operating range.

_NAME_*-absolute*
	The absolute maximum. It binds even where it is the lower of the two.

*current*
	With no pattern, it is held against the highest limit of any, and at best
	warns.

*power*, *power-white*, ..., *backlight-power*, *total-power*
	Worked out unless given: vcc times the current; vbl times vbl-current, or
	the voltage times the current of all lamps or LED strings; and their sum.

*humidity*, *wet-bulb*
	The wet bulb follows from humidity and ambient (or storage), at sea level
	unless *pressure* is given. The datasheets limit the humidity up to 40 C and
	the wet bulb above it; the one that does not apply can only warn.

*condensation*
	How far the colder of surface and the air is above the dew point.

*connected*
	Fails when the supply current is under 5% of the spec's lowest figure, or under
	5 mA where it has none. These are our thresholds: no sheet has one. A backlight
	current as low warns.

*inverter-voltage*, *inverter-voltage-cold*
	An inverter's open-circuit output must reach the lamp's starting voltage. Short
	of the one for 0 C it warns, or fails when *ambient* is 0 C or less. From 25 C up
	that one does not apply.

*led-pulse-width-absolute*, *led-pulse-duty-absolute*
	They must be given too, where *led-pulse-current* is over the steady maximum.

*dimming-input*
	Warns when both the external PWM input (*pwm-high*) and the internal one
	(*ipwm-full*) are driven. An inverter takes only one.

*bright-dots*, *dark-dots*, *total-dots*, *lines*, *mura*
	The counts that *panel-rig look* prints, against the buyer's own *cosmetic* table
	(see *panel-spec*(5)). Without one they are unchecked.

*jitter*
	A time or a percentage of the period. Give *clock* to convert between them.

The values are breach when a check fails (absolute-maximum, operating-range, or
specification for what the panel is, such as its width);
the highest of what was worked out, such as power_w, backlight_power_w,
wet_bulb_c and dew_point_c; and for a log rows, duration_s, and for each check
that went outside vcc_outside_rows and vcc_outside_s.

# EXAMPLES

```
$ panel-limits -p v370b1 vcc=13.1V   # exit 1
...
  pass  vcc           13.1 V  10.8..13.2    +0.1  §3.1 stated
  FAIL  vcc-absolute  13.1 V    -0.3..13    -0.1  §2.3.1 stated
...
$ panel-limits -q -p v236bj1 vcc=13.1V
$ panel-limits -p v370b1 examples/chamber.csv   # exit 1
...
  FAIL  wet-bulb ... 41.3 C ...
  wet-bulb: ... (worst on line 6, at 10:30; outside in 2 of 6 readings, for 3600 s)
$ panel-limits -p m236hgj --list | grep led-
```

# SEE ALSO

*panel-rig*(1), *panel-record*(5), *panel-tools*(7)
