optics-calc(1)

# NAME

optics-calc - work out optical figures, and judge them against a panel

# SYNOPSIS

*optics-calc check* *-p* _MODEL_ [_OPTION_...] [_FILE_...]++
*optics-calc* _CALCULATOR_ [_OPTION_...] [_NUMBER_...|_FILE_...]

# DESCRIPTION

*check* judges the readings of a unit or a lot against every optical limit of a
panel. A calculator works out one figure, and with *-p* judges it too.

```
$ optics-calc check -p m236hgj examples/optics/readings.csv
WARN  SN001 on M236HGJ-L21 (examples/optics/readings.csv:3)
...
  pass       luminance    ...    256.3 cd/m2    ...    >= 200 ...
  unchecked  fall-time ...
$ optics-calc cct 0.285 0.293
cct of 0.285 0.293
  cct_k  9296.6
  duv    -0.000201
```

A figure for which the spec has only a typical value is reported, not judged.
The built-in specs assume where the measuring points are. A figure can still
pass on those points, and its record says that they are assumed.

# OPTIONS

*--serial* _TEXT_
	The unit that was measured, where the input does not say. The default is
	$PANEL_SERIAL.

*--unit* cd/m2|fL|relative
	The unit of luminances that do not state one. *relative* applies to all of
	them: they then give ratios and colours, and are never judged as cd/m2.

*--plot* _FILE_.svg, *--embed-plots*
	Draw the result, in a file of up to 24 plots, or in the JSON records for
	*panel-report*(1). *check* draws the CIE diagram with the tolerance boxes;
	for one unit also the uniformity map and the grey ramp, and for a lot a
	histogram of each item. *contrast*, *cross-talk*, *backlight*, *convert*,
	*delta-e* and *points* have no plot.

*-p*, *--panel* _MODEL_, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7).

# THE CHECK COMMAND

*check* reads the files of *optics-readings*(5), and gives one record for each
serial. A file without serials is one unit. If any row cannot be read, nothing
is judged.

*--template*
	Print an empty sheet of readings for the panel.

*--summary*
	Report the lot as a whole: the yield and the worst check of each item, then
	a table of each item's mean, sample standard deviation and Cpk. The yield is
	the share of units that were measured and have no failure, rounded down. CSV
	has only the table.

*--repeats* agree|mean|first|last
	What to do with a point that was measured more than once. The default,
	*agree*, averages readings within 5% (or 0.02 cd/m2) and within 0.005 in x
	and y, and otherwise leaves them out and fails the check *readings*. *first*
	and *last* go by the column *started* or a record's attempt, whatever the
	order of the files; readings without a time come first, in the order given.
	Repeats without a serial warn, since they may be of several units.

*--order* _LIST_
	What each of spotread's readings shows, like *white@1,white@5,black,red*.

*--from* csv|ti3|spotread|json
	The input's format, where it should not be detected.

## Checks

*luminance*, *luminance-average*
	White at the centre, and its mean over all the points.

*contrast*
	White over black at the centre. A black of zero or less leaves it unchecked.

*white-variation*, *transmittance-variation*
	By the spec's formula, max/min or min/max. Some of the points are enough to
	fail it, but a pass needs all of them.

*cross-talk*, *transmittance*
	The worst of the cross-talk points; the mean of white over the bare
	backlight.

*red-x* ... *white-y*, *gamut*, *cct*, *gamma*
	At the centre. The colour limits of an open cell, which has no backlight of
	its own, are for illuminant C. Its colours on another light give a warning
	at best; see *spectrum*.

*rise-time*, *fall-time*, *grey-to-grey*, *flicker*, *viewing-left* ...
	From a column of that name, or from a calculator's record.

*warm-up*
	Warns when the panel was on for less time than the datasheet asks.

*readings*
	Fails when the readings contradict each other or the spec's points.

## Values

*serial*, and each figure that has no limit, such as *cct_k*, *gamut_pct* and
*luminance_average_cd_m2*. A summary has *units*, *passed*, *warned*, *failed*,
*unmeasured* and *yield_pct*; then, for each item, *item*, *unit*, *measured*,
*failed*, *mean*, *stdev*, *lowest*, *highest*, *limit_min*, *limit_max* and
*cpk*.

# CALCULATORS

Numbers come from the arguments, from files, or from standard input. A table
either has no header, or names its columns as below. The luminance calculators,
*gamut* and *cct* also take a file of *optics-readings*(5).

## Luminance

*contrast* _white_ _black_
	Value: *contrast*.

*luminance* _luminance_...
	One for each point. Without a panel, the centre is the fifth of five or
	nine. Values: *points*, *centre_cd_m2*, *average_cd_m2*.

*uniformity* _luminance_...
	Values: *points*, *max_over_min*, *min_over_max_pct*, *dimmest_point*,
	*brightest_point*, and the panel's *formula*.

*cross-talk* _without-box_ _with-box_...
	For each pair, the difference over the first. Values: *cross_talk_pct* (the
	worst), *each_pct*.

*transmittance* _module_ _backlight_...
	Values: *transmittance_pct* (the mean), *max_over_min*, *each_pct*.

*backlight* [*--transmittance* _PERCENT_] _target_
	The backlight that an open cell needs for a target luminance, by default at
	its typical transmittance. Values: *backlight_cd_m2*, *target_cd_m2*,
	*transmittance_pct*.

*gamma* _level_ _luminance_...
	A least-squares fit of logarithms, with black taken off, over the levels
	from 10% to 95% of the highest. The check *grey-order* warns of an
	inversion. Values: *gamma*, *gamma_min* and *gamma_max* (of single steps),
	*steps*, *top_level*.

*points*
	Where to measure, from the top left of the active area. Values: *purpose*,
	*point*, *x_px*, *y_px*, *x_mm*, *y_mm*, *basis*.

## Colour

All colours are for the CIE 1931 2-degree observer. Its table, and that of
illuminant C, are the CIE's.

*gamut* [_Rx_ _Ry_ _Gx_ _Gy_ _Bx_ _By_]
	The default is the panel's typical primaries, and the value *typical* is
	then true. Values: *ntsc_area_xy_pct* (a datasheet's "% of NTSC"),
	*ntsc_area_uv_pct*, *ntsc_coverage_xy_pct* and *ntsc_coverage_uv_pct*, and
	the same for *srgb*, *dci_p3*, *adobe_rgb* and *bt2020*. Area is the ratio
	of the triangles, coverage is the share of the standard's that is reached,
	and uv is u'v'.

*cct* _x_ _y_
	Searches the Planckian locus from 1000 K to 100000 K. The check *duv* warns
	beyond 0.05, where a temperature has no meaning. Values: *cct_k*, *duv*.

*convert* _x_ _y_ _Y_
	Values: *x*, *y*, *u_prime*, *v_prime*, *tristimulus_x*, *tristimulus_y*,
	*tristimulus_z*, *lab_l*, *lab_a*, *lab_b*.

*delta-e* _L1_ _a1_ _b1_ _L2_ _a2_ _b2_
	Values: *de2000*, *de76*.

*spectrum* [*--backlight* _FILE_] [_FILE_...]
	Reads a .ccss, .sp or .ti3, or a table of the wavelength and a column for
	each spectrum. A column called white, red, green or blue is judged. With
	*--backlight*, each spectrum is divided by the bare backlight's and
	multiplied by illuminant C, which gives an open cell's colour. Values:
	*pattern*, *x*, *y*, *u_prime*, *v_prime*, *cct_k*, *duv*; with a backlight
	also *illuminant* and *transmittance_pct*.

*cct*, *convert* and *delta-e* take these options:

*--from* xy|xyY|uv|uvY|uv1960|XYZ|Lab
	How the colours are written. *uv* is u'v'.

*--white* D65|D50|C|_x_,_y_, *--white-luminance* _Y_
	The white that Lab is relative to: by default D65 at 100.

## Viewing angle

*viewing-angle* [*--threshold* _RATIO_] [_angle_ _contrast_...|_FILE_...]
	An angle ends where the contrast, interpolated by its logarithm, first falls
	below the threshold: the panel's, else 10. Right and up are positive.

	A table has *angle* with *horizontal* and *vertical*. Or it has *angle* with
	*contrast* (or *white* and *black*) and a *direction*, which may be a
	conoscope's azimuth and is horizontal if left out.

	Values: *threshold*, *left_deg*, *right_deg*, *horizontal_deg*, *down_deg*,
	*up_deg*, *vertical_deg*; *threshold_low*, *left_low_deg* and so on for a
	panel's second threshold; and *at_least*, the angles whose sweep ended too
	soon. Those can pass a minimum but not fail it.

## Photodiode traces

A trace is a file of *panel-captures*(7), or a table of *time* and *luminance*.
One with samples marked as clipped is refused. The check *trace* warns of a
result that may be off by more than a few percent, and says why.

*response* [_FILE_...]
	The time from 10% to 90% between the settled levels, averaged over the
	edges. Rise is from dark to bright, whatever a datasheet calls TR. Backlight
	ripple above 45 Hz is divided out. Hold each level for 12 ms or more. When
	fewer than 7 samples lie on an edge, or noise leaves over 3% of doubt in a
	mean time, it warns and gives the sample rate that is needed. Values:
	*rise_ms*, *fall_ms*, *total_ms*, *rising_edges*, *falling_edges*,
	*overshoot_pct*, *noise_pct*, *ripple_hz*.

*grey-to-grey* [_FILE_...]
	Reads traces in files or columns named like *63-191*; a table of *from*,
	*to* and *time* in ms; or a matrix whose corner reads *from/to*. The mean is
	judged only when every transition between the panel's levels is there.
	Values: *mean_ms*, *slowest_ms*, *slowest_from*, *slowest_to*,
	*transitions*, *levels*, and *matrix_ms* with a row for each starting level.

*flicker* [_FILE_...]
	*contrast_pct* is (max - min) / ((max + min) / 2) with the sensor's noise
	averaged out, and *contrast_raw_pct* is the same of the bare samples. Both
	include any PWM of the backlight.

	*jeita_db* is 20 log10 of the weighted RMS of the most visible sine, at
	*frequency_hz*, over the mean light. The weight is 1 up to 20 Hz; 0.708,
	0.501 and 0.251 at 30, 40 and 50 Hz; and 0.010 from 60 Hz. This follows
	Klein's meters, and has not been compared with the JEITA standard itself.

These three take:

|[ *--channel* _NAME_
:< The column that holds the light
|  *--sample-period* _TIME_
:  For a table with no time base
|  *--dark* _LEVEL_
:  What the sensor gives in no light
|  *--invert*
:  More light gives a lower signal

# LIMITS

A lot is held in memory, at about 1 kB a unit, and may have 1,000,000 units. A
trace may have 25,000,000 samples, at 16 to 24 bytes each. A file of spectra may
have 4,000,000 values, and a grey-to-grey matrix 64 levels.

# EXAMPLES

One unit against every limit, with pictures:

```
$ optics-calc response examples/optics/response.csv -o times.json
$ optics-calc viewing-angle -p m236hgj examples/optics/sweep.csv \\
    -o angles.json
$ optics-calc check -p m236hgj --plot unit.svg \\
    examples/optics/readings.csv times.json angles.json
PASS  SN001 on M236HGJ-L21 ...
```

A lot:

```
$ optics-calc check -p m236hgj --summary \\
    examples/optics/lot.csv   # exit 1
FAIL  lot of 12 units on M236HGJ-L21
  units=12  passed=0  warned=11  failed=1 ... yield_pct=91.66
...
```

# SEE ALSO

*optics-readings*(5), *panel-captures*(7), *panel-rig*(1), *panel-report*(1),
*panel-tools*(7)
