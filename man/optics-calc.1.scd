optics-calc(1)

# NAME

optics-calc - work out optical figures, and judge measurements against a panel's limits

# SYNOPSIS

*optics-calc check* *-p* _PANEL_ [_OPTION_...] [_FILE_...]

*optics-calc* _CALCULATOR_ [_OPTION_...] [_NUMBER_... | _FILE_...]

# DESCRIPTION

*check* judges the readings of one unit or of a whole lot against every optical
limit of a panel. The calculators each work out one of the datasheets'
definitions. Given a panel, they also judge their result where the spec has a
limit for it.

What was not measured, or has no known limit, is never a pass. A typical figure
is no limit. The places of the measuring points in the shipped specs are
assumed, and the output says so.

# OPTIONS

*-p*, *--panel* _MODEL_|_FILE_
	The panel. See *panel-tools*(7), also for exit codes, *-o* and *-q*.

*--format* text|json|csv
	How to report. *panel-record*(5) describes the records.

*--strict*
	Exit 1 on a warning or an unchecked item too.

*--serial* _TEXT_
	The unit that was measured, where the input does not say; else $PANEL_SERIAL.

*--unit* cd/m2|fL|relative
	The unit of luminances that do not state one. *relative* applies to all of
	them: they then give ratios and colours, and are never judged as cd/m2.

*--plot* _FILE_.svg
	Draw the result. See *PLOTS*.

*--embed-plots*
	Put the plots in the JSON records, for *panel-report*(1).

*--encoding* _NAME_
	The code page of input that is not Unicode.

# CHECK

*check* reads the formats of *optics-readings*(5): a spreadsheet, an ArgyllCMS
.ti3 or .ccss, the output of spotread, and the JSON records of this tool. It
gives one record for each serial. A file without serials is one unit. If any
row cannot be read, nothing is judged.

*--template*
	Print the empty sheet for the panel.

*--summary*
	Report the lot as a whole: the yield and the worst check of each item, then
	a table of each item's mean, sample standard deviation and Cpk. The yield is
	the share of units that were measured and have no failure, rounded down.
	CSV has only the table.

*--repeats* agree|mean|first|last
	What to make of a point measured more than once. Without a serial, repeats
	also draw a warning, since they may be of several units. With *agree*, the default,
	readings within 5% and 0.005 in x and y are averaged; others are left out,
	and the check *readings* fails. *first* and *last* go by time, whatever the
	order of the files: that of a column *started*, or of a record's attempt.
	Readings without a time come first, in the order given, with a note.

*--order* _LIST_
	What each of spotread's readings shows, like *white@1,white@5,black,red*.

*--from* csv|ti3|spotread|json
	The format, where it should not be detected.

The check ids are the rows of the spec's *optics* table:

*luminance*, *luminance-average*
	White at the centre, and its mean over all the points.

*contrast*
	White over black at the centre. A black of zero or less leaves it unchecked.

*white-variation*, *transmittance-variation*
	By the spec's formula, max/min or min/max. Some of the points can fail it,
	but only all of them can pass it.

*cross-talk*, *transmittance*
	The worst of the cross-talk points; the mean of white over the bare
	backlight.

*red-x* ... *white-y*, *gamut*, *cct*
	At the centre. An open cell's limits are for illuminant C, so its colours on
	a backlight give a warning at best; see *spectrum*.

*gamma*
	From the greys at the centre.

*rise-time*, *fall-time*, *grey-to-grey*, *flicker*, *viewing-left* ...
	From a column of that name, or from a calculator's record.

Two more appear when there is cause: *warm-up* warns when the readings say that
the panel was on for less than the datasheet asks, and *readings* fails when
they contradict each other or the spec's points.

Values: *serial*, and each figure that has no limit, such as *cct_k*,
*gamut_pct* and *luminance_average_cd_m2*. A summary has *units*, *passed*,
*warned*, *failed*, *unmeasured* and *yield_pct*; then, for each item, *item*,
*unit*, *measured*, *failed*, *mean*, *stdev*, *lowest*, *highest*, *limit_min*,
*limit_max* and *cpk*.

# CALCULATORS

Numbers come from the arguments, from files, or from standard input. A table
either has no header, or names its columns as below. Those of luminance, and
*gamma*, *gamut* and *cct*, also take a file of readings.

## Luminance

*contrast* _white_ _black_
	Value: *contrast*.

*luminance* _luminance_...
	One for each point. Values: *points*, *centre_cd_m2*, *average_cd_m2*.
	Without a panel, the centre is the fifth of five or nine.

*uniformity* _luminance_...
	Values: *points*, *max_over_min*, *min_over_max_pct*, *dimmest_point*,
	*brightest_point*, and the panel's *formula*.

*cross-talk* _without-box_ _with-box_...
	For each pair, |YB - YA| / YA. Values: *cross_talk_pct* (the worst),
	*each_pct*.

*transmittance* _module_ _backlight_...
	Values: *transmittance_pct* (the mean), *max_over_min*, *each_pct*.

*backlight* [*--transmittance* _PERCENT_] _target_
	The backlight that an open cell needs for a target luminance, by default at
	its typical transmittance. Values: *backlight_cd_m2*, *target_cd_m2*,
	*transmittance_pct*.

*gamma* _level_ _luminance_...
	A least-squares fit of logarithms, with black taken off, over the levels from
	10% to 95% of the highest. Values: *gamma*, *gamma_min* and *gamma_max* (of
	single steps), *steps*, *top_level*. The check *grey-order* warns of an
	inversion.

*points*
	Where to measure, from the top left of the active area. Values: *purpose*,
	*point*, *x_px*, *y_px*, *x_mm*, *y_mm*, *basis*.

## Colour

All colours are for the CIE 1931 2-degree observer, whose table and that of
illuminant C are the CIE's.

*gamut* [_Rx_ _Ry_ _Gx_ _Gy_ _Bx_ _By_]
	With *-p* and no argument, of the panel's typical primaries. Values:
	*ntsc_area_xy_pct*, *ntsc_area_uv_pct*, *ntsc_coverage_xy_pct* and
	*ntsc_coverage_uv_pct*, and the same for *srgb*, *dci_p3*, *adobe_rgb* and
	*bt2020*. Area is the ratio of the triangles, coverage the share of the
	standard's that is reached, and uv is u'v'.
	A datasheet's "% of NTSC" is *ntsc_area_xy_pct*.

*cct* _x_ _y_
	By a search of the Planckian locus from 1000 K to 100000 K. Values: *cct_k*,
	*duv*. The check *duv* warns beyond 0.05, where a temperature has no meaning.

*convert* _x_ _y_ _Y_
	Values: *x*, *y*, *u_prime*, *v_prime*, *tristimulus_x*, *tristimulus_y*,
	*tristimulus_z*, *lab_l*, *lab_a*, *lab_b*.

*delta-e* _L1_ _a1_ _b1_ _L2_ _a2_ _b2_
	Values: *de2000*, *de76*.

*spectrum* [*--backlight* _FILE_] [_FILE_...]
	From a .ccss, .sp or .ti3, or a table of the wavelength and a column for each
	spectrum. Name a column white, red, green or blue to have it judged. With
	*--backlight*, each spectrum is divided by the bare backlight's and multiplied
	by illuminant C, which is how an open cell's colour is defined. Values:
	*pattern*, *x*, *y*, *u_prime*, *v_prime*, *cct_k*, *duv*; with a backlight
	also *illuminant* and *transmittance_pct*.

*cct*, *convert* and *delta-e* take these:

*--from* xy|xyY|uv|uvY|uv1960|XYZ|Lab
	How the colours are written. *uv* is u'v'.

*--white* D65|D50|C|_x_,_y_, *--white-luminance* _Y_
	The white that Lab is relative to: by default D65 at 100.

## Viewing angle

*viewing-angle* [*--threshold* _RATIO_] [_angle_ _contrast_... | _FILE_...]
	An angle ends where the contrast first falls below the threshold: the
	panel's, else 10. The logarithm of the contrast is interpolated. Right and up
	are positive. A table has *angle* with *horizontal* and *vertical*; or *angle*
	with *contrast* (or *white* and *black*) and an optional *direction*, which
	may be a conoscope's azimuth. A sweep without a direction is horizontal.

	Values: *threshold*, *left_deg*, *right_deg*, *horizontal_deg*, *down_deg*,
	*up_deg*, *vertical_deg*; the same with *\_low* for a panel's second
	threshold; and *at_least*, the angles whose sweep ended too soon. Those can
	pass a minimum but not fail it.

## Photodiode traces

A trace is any file of *panel-captures*(7), binary ones included, or any table of
*time* and *luminance*. Time is in seconds unless its heading has a unit. One with
clipped samples is refused. The check *trace* warns of a result
that may be off by more than a few percent, and says why.

*response* [_FILE_...]
	10% to 90% between the settled levels, averaged over the edges. Rise is from
	dark to bright, whatever a datasheet calls TR. Backlight ripple above 45 Hz
	is divided out, not smoothed over. Hold each level for 12 ms or more. It warns,
	and gives the sample rate that is needed, when fewer than 7 samples lie on an
	edge, or when the noise leaves more than 3% of doubt in a mean time. Values:
	*rise_ms*, *fall_ms*, *total_ms*, *rising_edges*, *falling_edges*,
	*overshoot_pct*, *noise_pct*, *ripple_hz*.

*grey-to-grey* [_FILE_...]
	From traces in files or columns named like *63-191*; a table of *from*, *to*
	and *time* in ms; or a matrix whose corner reads *from/to*. The mean is
	judged only when every transition between the panel's levels is there.
	Values: *mean_ms*, *slowest_ms*, *slowest_from*, *slowest_to*, *transitions*,
	*levels*, and *matrix_ms* with a row for each starting level.

*flicker* [_FILE_...]
	*contrast_pct* is (max - min) / ((max + min) / 2) with the sensor's noise
	averaged out, and *contrast_raw_pct* the same of the bare samples; both
	include any PWM of the backlight. *jeita_db* is 20 log10 of the RMS of the
	most visible sine, at *frequency_hz*, times its weight, over the mean light.
	The weight is 1 up to 20 Hz, then 0.708, 0.501, 0.251 and 0.010 at 30, 40, 50
	and 60 Hz, and stays there. This is the convention of Klein's meters; it has
	not been compared with the JEITA standard itself.

These three take:

*--channel* _NAME_
	The column that holds the light.

*--sample-period* _TIME_
	For a table with no time base.

*--dark* _LEVEL_
	What the sensor gives in no light.

*--invert*
	More light gives a lower signal.

# PLOTS

*check* draws the CIE diagram with the tolerance boxes. For one unit it adds the
uniformity map and the grey ramp; for a lot, a histogram of each item. The
calculators each draw their own, except *contrast*, *cross-talk*, *backlight*,
*convert*, *delta-e* and *points*. Several plots go on one page, up to 24.

# LIMITS

A lot is held in memory, at about 1 kB a unit, and may have 1,000,000 units. A
trace may have 25,000,000 samples, a file of spectra 4,000,000 values, and a
grey-to-grey matrix 64 levels.

# EXAMPLES

A quick sum:

```
$ optics-calc cct 0.285 0.293
cct of 0.285 0.293
  cct_k  9296.6
  duv    -0.000201
$ optics-calc gamut -p v296w1 --format json | jq .values.ntsc_area_xy_pct
73.69
```

One dim corner:

```
$ optics-calc uniformity -p m236hgj 170 250 250 250 250 250 250 250 250  # exit 1
...
  FAIL  white-variation    68%  >= 72      -4  §5.2 corrected
...
```

One unit against every limit, with pictures:

```
$ optics-calc response examples/optics/response.csv --format json > more.json
$ optics-calc viewing-angle -p m236hgj examples/optics/sweep.csv --format json >> more.json
$ optics-calc check -p m236hgj examples/optics/readings.csv more.json --plot unit.svg
PASS  SN001 on M236HGJ-L21 ...
```

A lot:

```
$ optics-calc check -p m236hgj --summary examples/optics/lot.csv  # exit 1
FAIL  lot of 12 units on M236HGJ-L21
  units=12  passed=0  warned=11  failed=1  unmeasured=0  yield_pct=91.66
...
```

# SEE ALSO

*optics-readings*(5), *panel-captures*(7), *panel-rig*(1), *panel-report*(1),
*panel-spec*(5), *panel-tools*(7)
