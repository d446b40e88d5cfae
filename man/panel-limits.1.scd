panel-limits(1)

# NAME

panel-limits - check electrical, environmental and mechanical readings

# SYNOPSIS

*panel-limits* *-p* _MODEL_ [_OPTION_...] [_NAME_=_VALUE_...] [_FILE_...]++
*panel-limits* *-p* _MODEL_ *--list*

# DESCRIPTION

Compares each reading with the panel's operating range and absolute maximum.
*--list* shows the names of the readings.

```
$ panel-limits -p v370b1 vcc=13.1V   # exit 1
...
  pass  vcc           13.1 V  10.8..13.2    +0.1  §3.1 stated
  FAIL  vcc-absolute  13.1 V    -0.3..13    -0.1  §2.3.1 stated
...
```

An unknown name is an error, and one that this panel's spec does not limit is
unchecked. A bare number is in the unit that *--list* shows; where that is easy
to mistake, as with mV, mA, ps or g, the check warns in place of passing. The
sign is ignored for lvds-swing and wherever the only limit is a maximum, except
on temperatures.

Volts and amps may say how they were measured: *mVpp*, *Vrms*, *Vdc*, *Apk*.
Ripple is limited peak to peak, lamps in RMS, inrush at its peak, and the rest
as steady levels. A reading that was measured another way is unchecked, or fails
if no waveform could bring it inside.

# OPTIONS

*--list*
	Show the names that can be checked for the panel, with their limits.

*--map* _NAME_=_COLUMN_[,...]
	The column of a table that holds a reading.

*--ignore* _COLUMN_[,...]
	Leave a column out.

*-p*, *--panel* _MODEL_, *--from* readings|table, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7).

# INPUT

A file holds lines of _NAME_=_VALUE_, as *panel-rig read* prints them, or a
table. Readings given beside a file hold for each of its rows. Of a name that
comes more than once, the worst reading is reported. A comment "# simulated"
marks the record as simulated.

A table has a column for each reading, with its unit in the heading ("vcc (mV)",
"vcc_mV") or in the cells; or it has the columns name, value and unit. It may
also have these:

*time*, *date*
	Elapsed time, a time of day, or a timestamp dated like 2026-03-31 or
	31.03.2026. A reading holds until the next of its name. That gives the time
	spent outside a limit, and pairs temperature with humidity across rows.

*pattern*
	What the screen showed, so that current is judged as current-white, say.
	*pattern*=_NAME_ does the same among readings.

*serial* (or SN, S/N, barcode, DUT)
	Each run of rows with one serial gets a record, in which a reading that it
	lacks is unchecked.

Columns such as id, note and comment are ignored, and any other is an error. A
row called Total, Mean or the like is left out, with a note. A row of NaN, and
figures in a column without a title, are named in the check *unused*.

# CHECKS

_NAME_, _NAME_*-absolute*
	The operating range, and the absolute maximum, which applies even where it
	is the lower of the two.

*current*
	With no pattern, it is compared with the highest limit of any, and at best
	warns.

*power*, *power-white*, ..., *backlight-power*, *total-power*
	Worked out unless given. The cell's power is vcc times the current. The
	backlight's is vbl times vbl-current, or the power of all lamps or LED
	strings over the spec's efficiency.

*humidity*, *wet-bulb*
	The wet bulb follows from humidity and ambient (or storage), at sea level
	unless *pressure* is given. Where a datasheet limits the humidity up to 40 C
	and the wet bulb above that, the one that does not apply can only warn.

*condensation*
	How far the colder of surface and the air is above the dew point.

*connected*
	Fails when the supply current is under 5% of the spec's lowest figure, or
	under 5 mA where it has none. A backlight current as low warns. These
	thresholds are not from a datasheet.

*inverter-voltage*, *inverter-voltage-cold*
	An inverter's open-circuit output must reach the lamp's starting voltage.
	Below the starting voltage for 0 C it warns, unless *ambient* is 25 C or
	more; at 0 C or less it fails.

*led-pulse-width-absolute*, *led-pulse-duty-absolute*
	These are needed too when *led-pulse-current* is over the steady maximum.

*dimming-input*
	Warns when both the external PWM input (*pwm-high*) and the internal one
	(*ipwm-full*) are driven. An inverter takes only one.

*bright-dots*, *dark-dots*, *total-dots*, *lines*, *mura*
	The counts that *panel-rig look* prints. They are unchecked until you add a
	*cosmetic* table to the spec.

*jitter*
	A time or a percentage of the period. Give *clock* to convert between them.

# VALUES

*breach*
	When a check fails: absolute-maximum, operating-range, or specification for
	a property of the panel, such as its width.

*power_w*, *backlight_power_w*, *wet_bulb_c*, *dew_point_c*, ...
	The highest of each figure that was worked out.

*rows*, *duration_s*, *vcc_outside_rows*, *vcc_outside_s*, ...
	The length of a log, and how long each reading was outside its limit.

# EXAMPLES

A climate chamber's log:

```
$ panel-limits -p v370b1 examples/chamber.csv   # exit 1
...
  FAIL  wet-bulb       41.3 C       <= 39    -2.3  §2.1 stated
...
  wet-bulb: ... at 10:30; outside in 2 of 6 readings, for 3600 s)
```

# SEE ALSO

*panel-rig*(1), *panel-spec*(5), *panel-record*(5), *panel-tools*(7)
