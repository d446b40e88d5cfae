panel-plan(5)

# NAME

panel-plan - power sequence plans, and the logs of running them

# DESCRIPTION

A plan says what to switch and when. *power-seq-plan*(1) writes one, or you can.
A log says what *panel-rig*(1) did switch. *power-seq-check*(1) judges both.

```
panel-plan 1
panel M236HGJ-L21
repeat 3

   0 ms  vcc        on   level=5V ramp=2ms
  25 ms  signal     on
 525 ms  backlight  on
 2.5 s   backlight  off
 2.6 s   signal     off
2625 ms  vcc        off  ramp=20ms
 3.3 s   end
```

Each has a header, up to 1,000,000 steps in order of time, and an end mark. The
signal called *signal* is the LVDS video. A # starts a comment, and letter case
and spacing are free.

# HEADER

*panel-plan 1*, *panel-log 1*
	The first line: which of the two it is, and the version of the format.

*panel* _MODEL_
	The panel that it was made for. With another, *power-seq-check* warns and
	*panel-rig* refuses it. A name that holds a # stands in double quotes,
	inside which \\x22 is a byte in hexadecimal.

*starts-on* _SIGNAL_...
	These are on at time 0. All others start off.

*unswitched* _SIGNAL_...
	Nothing is known of these, so their intervals are unchecked. A signal that
	the spec calls optional is unswitched unless it has a step.

*repeat* _N_
	The steps run _N_ times, each cycle starting at the end mark of the one
	before. In a log it is what the plan asked for, and *period* _TIME_ is that
	end mark.

*simulated*, *dummy-load* _SIGNAL_...
	Only in a log: it came from the simulated bench, or no panel was connected
	to these signals.

# STEPS

_TIME_ _SIGNAL_ *on*|*off* [_KEY_=_VALUE_...]

The time is that of the command, with a unit. In a plan it counts from the start
of the cycle, and in a log from the start of the run.

*delay*
	From the command to the start of the edge: the 10% point going up, the 90%
	point going down. The default is 0.

*ramp*
	From there to the end of the edge. Without it, the ramp is unchecked.

*level*, *frequency*, *duty*
	A supply's voltage, and the settings of a PWM signal.

In a log these settings are still what the plan or the rig file declared, and
each check that depends on one says so.

# END MARK

_TIME_ *end*

The next cycle or plan may start at this time, so the off time is judged up to
it. A plan without it may have been cut off, and is refused. A log without it
fails the check *run*.

# OTHER LINES OF A LOG

_TIME_ *measured* _NAME_=_LEAST_[.._GREATEST_]_UNIT_...
	The readings of one cycle, as in
	*vcc=4.98..5.01V current=0.39A ambient=23.5C*. A signal's voltage is judged
	in place of its *level*. *ambient* and *surface* are judged too, and a
	current warns above the limit of every pattern. Each becomes a value of the
	record, such as *vcc_range_v*.

_TIME_ *cycle* _N_ *done*
	The last step of a cycle has been taken. A log with fewer cycles than its
	*repeat* fails *run*.

_TIME_ *fault:* _TEXT_
	What cut the run short. It fails *run*.

_TIME_ *resumed*
	Another run goes on from here, even after an end mark. The steps since the
	last finished cycle no longer count, nor does a stop by a signal or a closed
	pipe. The pause between the two runs is not in the times. The value
	*resumptions* counts these lines.

# EXAMPLES

```
$ printf 'panel-plan 1\\n0 ms vcc on\\n80 ms signal on\\n1 s end\\n' |
    power-seq-check -p m236hgj   # exit 1
...
  vcc-to-signal: 30 ms over the maximum of 50 ms
...
```

# SEE ALSO

*power-seq-plan*(1), *power-seq-check*(1), *panel-rig*(1), *panel-tools*(7)
