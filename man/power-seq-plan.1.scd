power-seq-plan(1)

# NAME

power-seq-plan - plan a power sequence that meets a panel's limits

# SYNOPSIS

*power-seq-plan* *-p* _MODEL_ *on*|*off*|*cycle* [_OPTION_...]

# DESCRIPTION

Works out when to switch a panel's supply, video and backlight, as a plan for
*panel-rig*(1), as delays for firmware, or as a diagram.

```
$ power-seq-plan -p m236hgj on
...
       0.000 ms  vcc        on   level=5V ramp=5.25ms
      30.250 ms  signal     on
     525.250 ms  backlight  on
...
$ power-seq-plan -p m236hgj cycle --to c -o delays.h
```

The signals and their intervals all come from the spec, so a panel with a reset
line or a second supply needs only its *panel-spec*(5). A range, such as 0 to
50 ms, is met in its middle, and a minimum with 10% to spare. Where no plan
exists, the error names the limits that conflict, and the exit status is 2.

Unless *--rise* or *--fall* gives the real ramp, a plan holds for every ramp
that the spec allows; where no plan can, a note says so. A ramp with only a
minimum is allowed up to twice that, and a supply with no limit on its fall is
allowed 100 ms. The plan lists these allowances, and each interval with its
limit and basis. A panel taken from the kernel has no voltage in its plan.

# COMMANDS

*on*
	Power up. The plan ends when the panel may be switched off again, which for
	a lamp is after its strike time.

*off*
	Power down. The plan ends after the off time.

*cycle*
	Power up, hold, power down and rest.

# OPTIONS

*-p*, *--panel* _MODEL_
	See *panel-tools*(7).

*--fastest*
	Clear each limit by 1 ms and no more: the quickest safe start.

*--margin* _PERCENT_
	The margin over each minimum, in place of 10%.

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
	One of the FORMATS below.

## For cycle

*--hold* _TIME_
	From the last step on to the first step off. The default is 1 s, or what the
	lamps need.

*--rest* _TIME_
	From the last step off to the next cycle. The default is what the off time
	needs.

*--count* _N_
	Repeat the cycle, up to 100,000,000 times. The plan does not grow.

*--on-off-test*
	Take the hold, rest and count of the datasheet's on/off test.

# FORMATS

*text*
	The default: a *panel-plan*(5).

*json*
	One object: format, panel, count, end_ms, starts_on, unswitched; steps, each
	with at_ms, signal, state and delay_ms, and where they apply ramp_ms,
	level_v, frequency_hz and duty_pct; and intervals, each with id, value_ms,
	min_ms, max_ms and basis.

*vcd*
	A wire for each signal, high between its 90% points, after a lead-in of
	1 ms. It holds every cycle, up to 200,000.

*svg*
	A timing diagram with each interval and its limits.

*c* (.h), *shell* (.sh)
	The wait before each step, as PANEL_SIGNAL_ON_DELAY_US in microseconds or
	PANEL_SIGNAL_ON_DELAY_S in seconds.

# EXAMPLES

The quickest start for a supply that rises in 1 ms:

```
$ power-seq-plan -p m236hgj on --fastest --rise vcc=1ms --to c
...
#define PANEL_SIGNAL_ON_DELAY_US ... 2000UL /* from vcc on to ...
...
```

A diagram, and a hold too short for the lamps to strike:

```
$ power-seq-plan -p v370b1 cycle --duty 60% -o sequence.svg
$ power-seq-plan -p v236h1 cycle --hold 500ms   # exit 2
... cannot both hold: lamp-strike (> 1000 ms), a hold of 500 ms; ...
```

# SEE ALSO

*panel-plan*(5), *power-seq-check*(1), *panel-rig*(1), *panel-tools*(7)
