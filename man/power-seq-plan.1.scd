power-seq-plan(1)

# NAME

power-seq-plan - plan a power sequence that meets a panel's limits

# SYNOPSIS

*power-seq-plan* *-p* _MODEL_ *on*|*off*|*cycle* [_OPTION_...]

# DESCRIPTION

Solves the intervals of a panel's spec for the times at which to switch each
signal. The signals and their intervals all come from the spec, so a panel with
a reset line or a second supply needs only its *panel-spec*(5).

A window, such as 0 to 50 ms, is met in its middle. A minimum is met with 10%
to spare. Where no plan exists, the error names the limits that conflict and
the exit code is 2.

A plan holds for every ramp that the spec allows, unless *--rise* or *--fall*
gives the real one. A ramp with only a minimum is allowed up to twice that, and
a supply with no limit on its fall is allowed 100 ms. The plan lists these
allowances, each interval beside its limit, and which limits are assumed.

For a panel from the kernel's catalogue, the driver's delays are minimum times.
What the driver leaves out is assumed, so *panel-rig*(1) runs the plan only once
that is accepted. The plan has no voltage, since a driver gives none.

# COMMANDS

*on*
	Power up. The plan ends when the panel may be switched off again, which
	for a lamp is after its strike time.

*off*
	Power down. The plan ends after the off time.

*cycle*
	Power up, hold, power down and rest.

# OPTIONS

*-p*, *--panel* _MODEL_|_FILE_
	See *panel-tools*(7).

*--fastest*
	Clear each limit by 1 ms and no more: the quickest safe start.

*--margin* _PERCENT_
	The margin over each minimum.

*--rise* _SIGNAL_=_TIME_, *--fall* _SIGNAL_=_TIME_
	A supply's time between 10% and 90%.

*--delay* _SIGNAL_=_TIME_[/_TIME_]
	From a command to the start of its edge, as of a relay or a video source.
	With two times, the second is for switching off.

*--without* _SIGNAL_
	Leave a signal to someone else. Its intervals are then unchecked.

*--dimming-frequency* _FREQUENCY_, *--duty* _PERCENT_
	For a panel with a PWM signal. They default to the typical frequency and
	100%, and must lie within the dimming limits.

*--to* _FORMAT_
	One of the formats below. Without it, the extension of *-o* decides.

For *cycle*:

*--hold* _TIME_
	From the last step on to the first step off. The default is 1 s, or what
	the lamps need.

*--rest* _TIME_
	From the last step off to the next cycle. The default is what the off time
	needs.

*--count* _N_
	Repeat the cycle, up to 100,000,000 times. The plan does not grow.

*--on-off-test*
	Take the hold, rest and count of the datasheet's on/off test.

# FORMATS

*text*
	The default: *panel-plan*(5), which *panel-rig*(1) runs and
	*power-seq-check*(1) judges.

*json* (.json)
	One object: format, panel, count, end_ms, starts_on, unswitched; steps,
	each with at_ms, signal, state and delay_ms, and where they apply ramp_ms,
	level_v, frequency_hz and duty_pct; and intervals, each with id, value_ms,
	min_ms, max_ms and basis.

*vcd* (.vcd)
	A wire for each signal, high between its 90% points, after a lead-in of
	1 ms. It holds every cycle, up to 200,000.

*svg* (.svg)
	A timing diagram with each interval and its limits.

*c* (.h), *shell* (.sh)
	The wait before each step, as PANEL_SIGNAL_ON_DELAY_US in microseconds or
	PANEL_SIGNAL_ON_DELAY_S in seconds.

# EXAMPLES

```
$ power-seq-plan -p m236hgj on
panel-plan 1
panel M236HGJ-L21
...
       0.000 ms  vcc        on   level=5V ramp=5.25ms
      30.250 ms  signal     on
     525.250 ms  backlight  on
...
$ power-seq-plan -p m236hgj cycle --on-off-test | grep repeat
repeat 30000
$ power-seq-plan -p m236hgj on --fastest --rise vcc=1ms --to c | grep define
...
#define PANEL_SIGNAL_ON_DELAY_US ... 2000UL /* from vcc on to signal on */
...
$ power-seq-plan -p v370b1 cycle --duty 60% -o sequence.svg
$ power-seq-plan -p v236h1 cycle --hold 500ms 2>&1   # exit 2
... these cannot both hold: lamp-strike (> 1000 ms), a hold of 500 ms; ...
```

# SEE ALSO

*panel-plan*(5), *power-seq-check*(1), *panel-rig*(1), *panel-tools*(7)
