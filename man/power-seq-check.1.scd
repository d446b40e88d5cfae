power-seq-check(1)

# NAME

power-seq-check - check a capture, a plan or a log against a panel's power sequence

# SYNOPSIS

*power-seq-check* *-p* _MODEL_ [_OPTION_...] [_FILE_...]++
*power-seq-check* *--list* [_FILE_...]

# DESCRIPTION

Measures every interval of a power sequence, and reports the worst of each. This
made-up scope capture lights its backlight too soon:

```
$ power-seq-check -p m236hgj --map vcc=CH1,signal=CH2,backlight=CH3 \\
    --plot power-up.svg examples/power-up.csv   # exit 1
...
  FAIL       signal-to-backlight        300 ms    >= 450    -150 ...
  unchecked  backlight-to-signal-off ...
```

The input is a capture (*panel-captures*(7)), or a plan or a log
(*panel-plan*(5)). Of a capture it also judges the voltages, ripple, currents
and control inputs. Start the capture before the supply rises, since the scope's
own noise is measured there.

What the input does not show is unchecked, and input that shows nothing is exit
2. A plan or log that goes only up, or only down, has no checks for the other
way. An edge that never comes fails once it is overdue. Where noise or the
sample rate leaves a verdict in doubt, the check warns and says what would
decide it.

# OPTIONS

*--plot* _FILE_.svg, *--embed-plots*
	Draw the signals, in a file or in the JSON record for *panel-report*(1). The
	worst violation of up to 12 checks is marked. A capture is drawn with its
	limits, and with close-ups of the violations and first edges. For a log of
	five measured cycles or more, their trend is drawn.

*--each-cycle*
	Give a record for each cycle. A plan that repeats shows its first two.

*-p*, *--panel* _MODEL_, *--from* plan|vcd|csv, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7).

## For a capture

*--list*
	Describe each channel. It needs no panel. The values are label, unit,
	samples, first_s, last_s, sample_period_s, min, max and clipped. Clipped
	samples also make the check *clipping* warn.

*--map* _SIGNAL_=_COLUMN_[,...]
	Which channel holds a signal, unless it is named after it. The signals are
	*vcc*, *signal* (the LVDS video), *backlight* and any others of the spec;
	*current* (Vcc's), *vbl-current* and *led-current* (one string's); and
	*ripple* and *vbl-ripple*, for an AC-coupled probe on a supply.

*--ignore* _COLUMN_[,...]
	A channel that does not matter. Any other that is not used is named in the
	check *unused*, except for spare logic channels once every signal is there.

*--scale* _SIGNAL_=_FACTOR_
	Multiply a column, as for a 10:1 probe that the scope did not know of. For a
	current captured in volts it is the amperes a volt: 20 for a shunt of 50
	milliohms. A current with no unit is in amperes.

*--threshold* _SIGNAL_=_VOLTS_
	Count the signal as on above this voltage. A supply then has no ramps.

*--invert* _SIGNAL_
	The signal was captured active low.

*--sample-period* _TIME_
	For a table with no time base.

*--join*
	The files are the channels of one acquisition. A _COLUMN_ may then be _FILE_
	or _FILE_:_COLUMN_.

# CHECKS

Intervals are in ms, between these edges. A spec may add others, such as
vbl-to-pwm.

|[ *vcc-rise*
:< Vcc at 10% to Vcc at 90%
|  *vcc-to-signal*
:  Vcc at 90% to LVDS on
|  *signal-to-backlight*
:  LVDS on to backlight on
|  *lamp-strike*
:  Backlight on to backlight off
|  *backlight-to-signal-off*
:  Backlight off to LVDS off
|  *signal-off-to-vcc*
:  LVDS off to Vcc down at 90%
|  *vcc-fall*
:  Vcc down at 90% to Vcc down at 10%
|  *off-time*
:  Vcc down at 10% to Vcc up at 10%

For the five built-in datasheets these edges were inferred, not read from a
diagram; see _docs/datasheets.md_.

*signal-without-vcc*, *backlight-without-signal*, ...
	The order: a signal is on only while those that it needs are.

*vcc*, *vcc-absolute*, *dimming-frequency*, *dimming-duty*
	In a plan or log, what a step sets, or what the log has measured.

*run*, *connected*
	A log has its end mark and no fault. *connected* is unchecked after a run on
	a dummy load.

# CHECKS OF A CAPTURE

Each appears only where the capture holds evidence for it. Those that start with
vcc exist for each supply, and those with signal for each input. Where the
scope's noise alone would reach a limit, samples are averaged. The swing and
common mode of LVDS are left to *panel-limits*(1).

## Supplies

*vcc*
	The level while on, and the highest that it reaches, overshoot included. The
	lowest counts too, except in a dip that the datasheet allows. Eight or more
	dips that average under 100 ms apart are never allowed.

*vcc-absolute*, *pwm-absolute*, *backlight-absolute*, ...
	The extremes of the whole capture. An excess of one sample, or of under
	1 us, may come from the probe's ground lead, so it only warns, as
	*vcc-peak*. An excess on the LVDS channel only warns too.

*vcc-dip*, *vcc-dip-time*
	The depth and length of a dip under the operating range, once the supply has
	reached that range. Where the datasheet allows no dip, any fails.

*ripple*, *vbl-ripple*
	Peak to peak, from 5 ms after the rise (or twice the rise time), without the
	scope's noise. A step that does not repeat only warns, as does sampling
	under 1 kS/s. A supply with no such limit gets only the values.

*vcc-decay*
	The supply rises again by more than 3% as it falls. That fails where the
	datasheet demands a smooth decay, and otherwise warns.

*vcc-residual*
	Warns when the supply stays over 10% while it is off.

## Currents

*inrush*, *current*, *vbl-current*
	The peak, and the highest mean over 100 ms. The hint says when the inrush
	limit is for another rise time. The picture is not known, so *current* has
	the limit of the pattern that draws most. Each warns when next to nothing
	flows, as with a reversed probe.

*led-current*, or *led-pulse-current*, *led-pulse-width* and *led-pulse-duty*
	A string's peak. Over the continuous maximum, the limits for pulses apply.

## Inputs

*signal-residual*
	While its supply is off, an input fails over its low level. Where the spec
	has none, it warns over 10% of the supply.

*signal-floating*
	An input stays between low and high while its supply is on. From 2 ms that
	warns, or fails on a control input with stated levels; from 10 ms it always
	fails. A slow edge counts only from 10 ms, and not where the spec limits its
	edges. An input that floats near 0 V cannot be seen.

*signal-dropout*
	A toggling signal pauses for a quarter longer than its period or, if it is
	irregular, for five times its usual longest gap. It counts as off meanwhile.
	A gap that comes in most frames is taken for blanking.

*pwm-high*, *pwm-low*, *blon-high*, *blon-low*, *logic-high*, *logic-low*
	The levels of a control input or a strap. A steady level on the PWM may be
	the control voltage of an inverter's internal PWM, so it warns when it suits
	only one of the two.

*pwm-rise*, *pwm-fall*, *control-rise*, *control-fall*
	Its slowest edges, from 10% to 90%.

*dimming-frequency*, *dimming-duty*
	The worst of each eight periods of the PWM.

## The capture itself

*vcc-clipping*
	The channel left the instrument's range, so none of its levels passes.

*vcc-glitch*, *signal-glitch*, ...
	Warns of a pulse of one sample, a supply that rose only part way, or missing
	samples.

# VALUES

*cycles*, *sample_period_ms*, *vcc_v*, *ripple_mv*, *ripple_bandwidth_hz* and
*ripple_scope_noise_mv*. An interval that was measured more than once has a
list, such as *vcc_rise_ms*; past 20 cycles, only its least and most, as
*vcc_rise_range_ms*.

# HOW EDGES ARE TIMED

A *supply* is timed at 10% and 90% between the two levels that it rests at.
Noise is averaged out of each crossing, and ringing after an edge does not move
it. A resting level under 10% is taken as the probe's offset. A supply that
falls past half way and returns has an off time of 0. One captured as 0 and 1
has no ramps, and its edges stand for its 90% points.

Any *other signal* is timed half way. A swing under 0.5 V, or 0.15 V for LVDS,
counts as off. A signal that toggles is on from its first pulse to its last,
given 8 pulses or more with gaps under 25 ms. So you can probe a PWM, a sync
signal, or an LVDS pair either way. A signal may switch on at most 200,000
times.

# EXAMPLES

A plan, and a capture of which only the supply matters:

```
$ power-seq-plan -p m236hgj cycle |
    power-seq-check --strict -p m236hgj
$ power-seq-check -p m236hgj --map vcc=CH1 --ignore CH2,CH3 \\
    examples/power-up.csv
```

# SEE ALSO

*panel-captures*(7), *panel-plan*(5), *power-seq-plan*(1), *panel-tools*(7)
