optics-readings(5)

# NAME

optics-readings - the files of measurements that optics-calc checks

# DESCRIPTION

*optics-calc check* reads a spreadsheet, the files of ArgyllCMS, and its own
JSON records. A spreadsheet has a row for each reading:

```
serial,pattern,point,luminance,x,y
SN001,white,1,221.4,,
SN001,white,5,256.3,0.3102,0.3315
SN001,black,5,0.262,,
```

or a row for each unit:

```
serial,L1,L2,L3,L4,L5,L6,L7,L8,L9,black,Wx,Wy
SN001,224,248,228,247,267,239,222,238,236,0.265,0.3102,0.3293
```

*optics-calc check -p* _MODEL_ *--template* prints an empty one. The columns may
be in any order. Remarks, and a meter's own settings and derived figures, are
ignored. Figures in any other column, or under an unknown pattern, are named in
the check *unused*.

# A ROW FOR EACH READING

*serial* (or SN, S/N, serial number, barcode, DUT, panel ID, module ID)
	The unit. Its rows may be spread over several files. An empty cell repeats
	the one above, as merged cells do.

*pattern* (or patch, colour)
	*white*, *black*, *red*, *green*, *blue* (or W, K, R, G, B); *grey-128* (or
	L128); *cross-talk-grey* and *cross-talk-box*, for the grey without and with
	its black box; *backlight*, for an open cell's bare backlight. A column
	*level*, or columns *R*, *G* and *B*, from 0 to 255, may stand in for it.
	With none of these, all rows are white.

*point* (or position)
	The number that *optics-calc points* gives it. Empty or *centre* is the
	centre.

*luminance* (or Lv, L, nits, Y)
	In cd/m2. Another unit may stand in the heading, as *Lv (fL)*, in a row of
	units under it, in the cell, or in a column *unit*. The unit *%*, *relative*
	or *a.u.* marks relative readings. So does a column *Y* in which white is
	exactly 1 or 100.

*x*, *y* (or u', v'; or X, Y, Z)
	The colour. Only that of white and the primaries at the centre is used.

*illuminant*
	*C*, where an open cell's colour has been worked out under illuminant C.

*started* (or timestamp; or date and time)
	When the reading or its attempt was made, in ISO 8601. It orders repeats.

*warm_up_s*
	How long the backlight had been on. The shortest time is checked.

*ambient*, *humidity*, *vcc*, *refresh*, *led-current*, *lamp-current*, *lamp-frequency*, *inverter-frequency*, *dimming-duty*
	The conditions, in columns or in lines above the table such as
	*Ambient: 25 C*. Each gives a check like *condition-ambient*, which warns
	outside the conditions of the datasheet's optical test.

*simulated*
	*true* marks the unit's record and plots as simulated. So does a comment
	line *# simulated*, for the rows after it.

A comment line *# note:* _TEXT_ becomes a note of the record. *# fault:* _TEXT_,
with which *panel-rig measure* ends a sheet that was cut short, fails the unit.

# A ROW FOR EACH UNIT

Without a pattern column, the headings may name the readings: *L1* to *L9* for
white at each point, *white* (or Lc) and *black* for the centre, and *Rx*, *Ry*,
*Gx*, *Gy*, *Bx*, *By*, *Wx* and *Wy* (or *red-x* and so on). Each row is then a
unit, with or without a serial. Rows called Mean, Total and the like are left
out with a warning. Beside a pattern column, *L1* to *L9* are the points of that
pattern.

# FIGURES FROM OTHER INSTRUMENTS

A column named after a row of the spec's *optics* table, or after its symbol, is
judged as it stands: *contrast* (or CR), *rise-time (ms)*, *TR*, *viewing-left*.
Where the readings give the same figure, the worse verdict counts.

# OTHER FILES

.ti3, .ccss and other CGATS files
	The first table is read. Its black, greys, white and full primaries are
	taken as measured at the centre, and mixtures are ignored. Sets without
	drive levels, as in a .ccss, are told apart by their colours.

	A .ti3 is in cd/m2 if it says *NORMALIZED_TO_Y_100 "NO"* or gives
	*LUMINANCE_XYZ_CDM2*, and otherwise relative. Spectra give colours and
	ratios, never cd/m2. Other CGATS files are in cd/m2 unless white is exactly
	1 or 100.

The saved output of spotread -e
	It names no patterns, so each reading is told by its colour. One white is
	the centre; as many whites as the panel has points are those points, in
	order. For anything else, give *--order*. Ambient readings, in lux, are
	refused.

The JSON records of optics-calc
	A calculator's record completes a unit: that of its *--serial* or
	$PANEL_SERIAL, or else the only one. The records of *check* can be summed up
	as a lot.

	Contrast, gamut, colour temperature, gamma, response times, flicker and the
	colours of spectra are taken from any record. The other figures depend on
	the panel, so their records must be made with *-p*.

# SEE ALSO

*optics-calc*(1), *panel-rig*(1), *panel-tools*(7)
