power-seq-check(1)

# NAME

power-seq-check - check a plan, a rig log or a capture against a panel's power
sequence

# SYNOPSIS

*power-seq-check* *-p* _MODEL_ [_OPTION_...] [_FILE_...]

*power-seq-check* *--list* [_FILE_...]

# DESCRIPTION

Measures every interval of every cycle, and reports the worst of each. The input
is a plan or a log (*panel-plan*(5)), or the file of an oscilloscope or a logic
analyser (*panel-captures*(7)). Of a capture it also judges the voltages, the
ripple, the currents and the control inputs.

```
$ power-seq-check -p m236hgj --map vcc=CH1,signal=CH2,backlight=CH3 \
    --plot power-up.svg examples/power-up.csv   # exit 1
FAIL  power sequence capture on M236HGJ-L21 (examples/power-up.csv)
...
  FAIL       signal-to-backlight ... 300 ms    >= 450 ...
  unchecked  backlight-to-signal-off ...
```

That is a made-up capture in Rigol's layout, of a board that lights its
backlight too soon. Capture some of the time before the supply rises: the
scope's own noise is measured there.

What the input does not show is unchecked, and input that shows nothing is exit
2. A plan or log that goes only up, or only down, has no checks for the other
way. An edge that never comes fails once it is overdue. Where noise or the time
between samples leaves a figure on either side of its limit, the check warns and
says what would decide it, such as the sample rate.

# OPTIONS

*-p*, *--panel* _MODEL_|_FILE_, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7).

*--list*
	Give a record for each channel of a capture, and judge nothing. Its values
	are samples, first_s, last_s, sample_period_s, min and max in the channel's
	own unit, and how many samples are clipped.

*--map* _SIGNAL_=_COLUMN_[,...]
	Which channel holds a signal. It is not needed for one named vcc, signal,
	backlight, or as the spec names its signals. A _SIGNAL_ may also be
	*current* (Vcc's), *vbl-current*, *led-current* (one string's), or *ripple*
	or *vbl-ripple* for an AC-coupled probe on a supply.

*--ignore* _COLUMN_[,...]
	A channel that does not matter. Any other that is not used is named in the
	check *unused*, but for spare logic channels once every signal is there.

*--scale* _SIGNAL_=_FACTOR_
	Multiply a column, as for a 10:1 probe that the scope did not know of. For a
	current in volts it is the amperes a volt: 20 for a shunt of 50 milliohms. A
	current with no unit is in amperes.

*--threshold* _SIGNAL_=_VOLTS_
	Count the signal as on above this voltage. A supply then has no ramps.

*--invert* _SIGNAL_
	The signal was captured active low.

*--sample-period* _TIME_
	For a table with no time base.

*--join*
	The files are the channels of one acquisition. A _COLUMN_ may then be _FILE_
	or _FILE_:_COLUMN_.

*--each-cycle*
	Give a record for each cycle. A plan that repeats shows its first two.

*--plot* _FILE_.svg
	Draw the signals, with the worst violation of up to 12 checks marked. A
	capture is drawn in volts and amperes, with the limits as lines, and with a
	close-up of each violation and of each signal's first edges. Of a log with
	five measured cycles or more, it draws their trend.

*--embed-plots*
	Put the plot in the JSON record, for *panel-report*(1).

*--from* plan|vcd|csv
	The input's format, if it is not to be detected.

# EDGES IN A CAPTURE

A *supply* is timed at 10% and 90% between the two levels that it rests at.
Noise is averaged out of each crossing, and ringing after an edge does not move
it. A resting level under 10% is taken as the probe's offset. A supply that
falls past half way and returns has an off time of 0. One captured as 0 and 1
has no ramps, and its edges stand for its 90% points.

Any *other signal* is timed half way. A swing under 0.5 V, or 0.15 V for LVDS,
counts as off. A signal that toggles is on from its first pulse to its last, so
PWM, a sync signal, or an LVDS pair probed either way can be used. That takes 8
pulses or more with gaps under 25 ms. A signal may switch on at most 200,000
times.

# CHECKS

Intervals are in ms. The diagrams are lost from our copies of the datasheets, so
these edges follow from the values, the notes and the maker's usual diagram.

[[ *Interval*
:[ *From*
:[ *To*
|  vcc-rise
:  Vcc at 10%
:  Vcc at 90%
|  vcc-to-signal
:  Vcc at 90%
:  LVDS on
|  signal-to-backlight
:  LVDS on
:  backlight on
|  lamp-strike
:  backlight on
:  backlight off
|  backlight-to-signal-off
:  backlight off
:  LVDS off
|  signal-off-to-vcc
:  LVDS off
:  Vcc down at 90%
|  vcc-fall
:  Vcc down at 90%
:  Vcc down at 10%
|  off-time
:  Vcc down at 10%
:  Vcc up at 10%

A spec may add others, such as vbl-to-pwm. An interval measured more than once
also has a list among the values, such as vcc_rise_ms; past 20, only its least
and most, as vcc_rise_range_ms. The other values are cycles and
sample_period_ms.

*signal-without-vcc*, *backlight-without-signal*, ...
	The order: a signal is on only while those that it needs are.

*vcc*, *vcc-absolute*, *dimming-frequency*, *dimming-duty*
	In a plan or log, what a step sets. A log's *measured* lines are judged in
	place of the levels that it declares (*panel-plan*(5)), and a ramp or level
	that was only declared says so. *connected* is unchecked after a run on a
	dummy load.

*run*
	A log has its end mark and no fault.

# CHECKS OF A CAPTURE

Each appears only where the capture holds evidence for it. Those that start with
vcc exist for each supply, and those with signal for each input. Levels are
taken clear of the scope's noise; where the noise alone reaches a limit, samples
are averaged until that is settled.

*vcc*
	The level while on (the value vcc_v), and the highest that it reaches,
	overshoot included. The lowest counts too, unless it is a dip that the
	datasheet allows for. Eight dips less than 100 ms apart are not.

*vcc-absolute*, *pwm-absolute*, *backlight-absolute*, ...
	The extremes of the whole capture, both ways. An excess of one sample, or of
	under 1 us, may be the probe's ground lead, so it only warns, as *vcc-peak*.

*vcc-dip*, *vcc-dip-time*
	The depth and length of a dip under the operating range, from the moment
	that the supply is first within it. Where the datasheet allows none, any
	fails.

*ripple*, *vbl-ripple*
	Peak to peak, from 5 ms after the rise (or twice the rise time), without the
	scope's noise. A step that does not repeat only warns, as does sampling under
	1 kS/s. The values are ripple_mv, ripple_bandwidth_hz and
	ripple_scope_noise_mv; a supply with no such limit has only these.

*vcc-decay*
	The supply rises again by more than 3% as it falls. That fails where the
	datasheet demands a smooth decay, and otherwise warns.

*vcc-residual*, *signal-residual*
	What is left while the supply is off. A supply warns over 10%, where its off
	time starts. An input fails over its low level.

*signal-floating*
	An input stays between low and high for 2 ms while its supply is on. From 10
	ms it fails, and so does any on a control input with stated levels. One that
	floats near 0 V cannot be seen.

*inrush*, *current*, *vbl-current*
	The peak, and the highest mean over 100 ms. The hint says when the supply's
	rise is not the one that the inrush limit is for. The picture is not known, so
	*current* is held to the limit of the pattern that draws most. Each warns
	when next to nothing flows, as with a probe that is the wrong way round.

*led-current*, or *led-pulse-current*, *led-pulse-width* and *led-pulse-duty*
	A string's peak; over the continuous maximum, the rule for pulses.

*pwm-high*, *pwm-low*, *blon-high*, *blon-low*, *logic-high*, *logic-low*
	The levels of a control input or a strap. A steady level on the PWM may be
	the internal PWM's control voltage, so it warns when it suits only one of
	the two.

*pwm-rise*, *pwm-fall*, *control-rise*, *control-fall*
	Its slowest edges, from 10% to 90%.

*dimming-frequency*, *dimming-duty*
	The worst of each eight periods of the PWM.

*signal-dropout*
	A toggling signal is still for a quarter longer than its period, or, if it
	is irregular, for five times its usual longest gap. It counts as off
	meanwhile. A gap that comes in most frames is taken for blanking.

*vcc-clipping*
	The channel left the instrument's range, so none of its levels passes.

*vcc-glitch*, *signal-glitch*, ...
	Warns of a pulse of one sample, a supply that rose only part way, or missing
	samples.

The swing and common mode of LVDS are not judged here; give them to
*panel-limits*(1).

# EXAMPLES

```
$ power-seq-plan -p m236hgj cycle | power-seq-check -q --strict -p m236hgj
$ power-seq-check -q -p m236hgj --map vcc=CH1 --ignore CH2,CH3 examples/power-up.csv
```

# SEE ALSO

*panel-captures*(7), *power-seq-plan*(1), *panel-plan*(5), *panel-record*(5),
*panel-tools*(7)
