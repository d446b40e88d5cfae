optics-readings(5)

# NAME

optics-readings - the files of measurements that optics-calc checks

# SPREADSHEETS

A table with commas, semicolons or tabs, as spreadsheets save it. Letter case
and the order of the columns do not matter. Remarks, and what a meter prints
beside the light are passed over. Figures in any other column, or under an unknown
pattern, are named in the check *unused*, so that the unit is no plain pass.
*optics-calc check --template* prints an empty one.

```
serial,pattern,point,luminance,x,y
SN001,white,1,221.4,,
SN001,white,5,256.3,0.3102,0.3315
SN001,black,5,0.262,,
```

## A row for each reading

*serial* (or SN, S/N, serial number, barcode, DUT, panel ID, module ID)
	The unit. Its rows may be spread over the file, or over several. An empty
	cell repeats the one above, as merged cells do.

*pattern* (or patch, colour)
	*white*, *black*, *red*, *green*, *blue* (or W, K, R, G, B); *grey-128* (or
	L128); *cross-talk-grey* and *cross-talk-box*, for the grey without and with
	its black box; *backlight*, for an open cell's bare backlight. Other patterns
	are left out. A column *level*, or columns *R*, *G* and *B*,
	from 0 to 255, may stand in for it. With none of these, all rows are white.

*point* (or position)
	The number that *optics-calc points* gives it. Empty or *centre* is the
	centre.

*luminance* (or Lv, L, nits, Y)
	In cd/m2. Foot-lamberts may be declared in the heading, as *Lv (fL)*; in a row
	of units under it; in the cell; or in a column *unit*. The unit *%*, *relative*
	or *a.u.* marks relative readings. So does a column *Y* in which white is exactly 1 or 100.

*x*, *y* (or u', v'; or X, Y, Z)
	The colour. Only that of white and the primaries at the centre is used.

*illuminant*
	*C*, where an open cell's colour has been worked out under illuminant C.

*started* (or timestamp; or date and time)
	When the reading or its attempt was made, in ISO 8601. It orders repeats.

*warm_up_s*
	How long the backlight had been on. The shortest time is checked.

*ambient*, *humidity*, *vcc*, *refresh*, *led-current*, *lamp-current*, *lamp-frequency*, *inverter-frequency*, *dimming-duty*
	The conditions of the measurement, in columns or in lines above the table such
	as *Ambient: 25 C*. Each gives a check like *condition-ambient*, which warns
	outside the conditions of the datasheet's optical test.

*simulated*
	*true* marks the unit's record and plots as simulated. So does a comment line
	*# simulated*, for the rows after it.

A comment line *# note:* _TEXT_ becomes a note of the record. *# fault:* _TEXT_,
with which *panel-rig measure* ends a sheet that was cut short, fails the unit.

## A row for each unit

Without a pattern column, the headings may name the readings: *L1* to *L9* for
white at each point, *white* (or Lc) and *black* for the centre, and *Rx*, *Ry*,
*Gx*, *Gy*, *Bx*, *By*, *Wx* and *Wy* (or *red-x* and so on).
Each row is then a unit, with or without a serial. Rows called Mean, Total and
the like are left out with a warning. Beside a pattern column, *L1* to *L9* are
the points of that pattern.

## Figures from other instruments

A column named as a row of the spec's *optics* table, or by its symbol there, is
judged as it stands: *contrast* (or CR), *rise-time (ms)*, *TR*, *viewing-left*.
Where the readings give the same figure, the worse verdict counts.

# ARGYLLCMS .TI3, .CCSS AND OTHER CGATS

The first table is read. Its black, greys, white and full primaries are taken as
measured at the centre, and mixtures are passed over. Sets without drive levels,
as in a .ccss, are told apart by their colours.

A .ti3 is in cd/m2 if it says *NORMALIZED_TO_Y_100 "NO"* or gives
*LUMINANCE_XYZ_CDM2*, and otherwise relative. Spectra give colours and ratios,
never cd/m2. Other CGATS files are taken as cd/m2 unless white is exactly 1 or
100.

# SPOTREAD

The saved output of *spotread -e*. It names no patterns, so each reading is told
by its colour. One white is the centre; as many whites as the panel has points
are those points, in order. For anything else, give *--order*. Ambient readings,
which are in lux, are refused.

# RECORDS

The JSON records of *optics-calc* itself: those of the calculators, to complete
a unit, and those of *check*, to sum up saved verdicts. A record belongs to the
unit of its *--serial* or $PANEL_SERIAL, or else to the only unit.

Contrast, gamut, colour temperature, gamma, response times, flicker and the
colours of spectra are taken from any record. The other figures depend on the
panel's points, levels or thresholds, so their records must be made with *-p*.

# SEE ALSO

*optics-calc*(1), *panel-record*(5), *panel-rig*(1)
