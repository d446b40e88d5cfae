panel-rig(1)

# NAME

panel-rig - power a panel on a bench, show patterns and take readings

# SYNOPSIS

*panel-rig* *--rig* _FILE_|*sim* [*-p* _MODEL_] _COMMAND_ [_OPTION_...]

# DESCRIPTION

Drives the supplies, switches, sensors, video source and light meter that a rig
file describes (*panel-rig*(5)). *--rig sim* needs no hardware. This powers a
panel up, runs a test of your own, and powers it down:

```
$ panel-rig --rig sim -q -p m236hgj with -- \\
    sh -c 'panel-rig show black && panel-rig read'
# simulated
vcc=5V
current-black=0.96A
```

*No driver has yet met physical hardware.* Each is tested against its device's
documented protocol, on pseudo-terminals, in the simulator or in QEMU. Try a new
rig with *--trace*, a dummy load and an oscilloscope before you connect a panel.

# COMMANDS

## Switching

*with* [*--dry-run*] -- _COMMAND_ [_ARGUMENT_...]
	Powers up, runs the command, powers down and exits with the command's
	status. The sequence is planned for this rig's ramps and delays, and *-o*
	keeps its log. Inside, *panel-rig* needs neither *--rig* nor *-p*, and every
	command but *run* works.

	*--dry-run* makes every check that needs no device, and prints when each
	step would happen.

*run* [*--dry-run*] [_PLAN_]
	Carries out a plan from *power-seq-plan*(1), and prints a log for
	*power-seq-check*(1): when each command reached its device, and what the
	sensors measured. The default panel is the one that the plan names. A plan
	that starts from off first powers down whatever is on. See also BURN-IN.

*off*
	Powers down in order from any state, and prints the log. It needs *-p* only
	if the rig has never been run, and never needs *--accept-assumed*.

## Asking

These switch nothing, except for *read --patterns*.

*status*
	Says whether each signal is *on*, *off* or *unknown*, and which states are
	only remembered because the device cannot be read back.

*check*
	Asks every device who it is and, given a panel, whether the rig could power
	it within its limits.

*read* [*--patterns*]
	Prints every sensor's readings as *panel-limits*(1) takes them, and any
	others as comments. Inside *with*, the current is named after the pattern
	last shown. *--patterns* lights the panel, and reads at each pattern for
	which the spec gives a current.

*edid*
	Writes the EDID that the rig's *ddc* device holds, in binary.

## Testing

These power the panel up if it is off, and down again afterwards, except for
*vcom get* and *vcom set*.

*show* [*--hold* _TIME_] [_PATTERN_|_FILE_]
	Shows a pattern of *panel-pattern*(1), or a picture of exactly the panel's
	size from a file or standard input. If the picture would vanish as the
	command ends, it waits for Ctrl-C; with *--hold*, it waits that long.

*look*
	Shows black, red, green, blue, white and grey, and for each reads a line
	with the defects first seen on it: *b* for a bright dot, *d* for a dark dot,
	*l* for a line and *m* for mura, each with an optional count, as in *b2 l*.
	A number alone counts bright dots on black, dark dots on a colour, and
	otherwise mura. An empty line is none, and *<* goes back. It prints the
	totals for *panel-limits*(1), or nothing if the input ends early.

*measure*
	Waits for the panel to warm up, zeroes the meter, and reads each pattern and
	point that the spec's optical limits call for. It prints CSV for
	*optics-calc check*. The rows already taken are kept after a fault or a
	signal, even with *-o*.

	Where the rig has no display or no probe positioner, it asks the operator
	and waits for Enter. When standard input is not a terminal, it takes the
	probe to start at the centre and a single *--pattern* to be showing. A meter
	that must be covered is then not zeroed, and the readings say so.

*vcom* *get* | *set* _CODE_ | *tune* | *check*
	Reads or sets the volatile Vcom code, finds the code with the least flicker,
	or measures the flicker as it is. Tuning takes at most 18 readings for 12
	bits and 13 for 8. If it fails or is stopped, the code is put back and
	nothing is stored.

# OPTIONS

*--rig* _FILE_|*sim*[:_FAULT_,...]
	The rig. The default is $PANEL_RIG.

*--accept-assumed*
	Switch a panel whose sequence limits are assumed, missing or not yet
	reviewed, as some are for every panel taken from the kernel.

*--mode* _MODE_
	The video mode, in place of the rig file's or the panel's typical one: a
	modeline, _vic:16_ or a file. It must pass *panel-mode-check*(1). Give it to
	the command that powers up.

*--trace*
	Print every transfer on standard error: *>* to the device and *<* from it.

*-p*, *--panel* _MODEL_, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7).

## For measure

*--serial* _TEXT_
	The unit's serial number. The default is $PANEL_SERIAL.

*--pattern* _NAME_, *--point* _N_
	Measure only these; each may be repeated. A pattern that the spec does not
	ask for, such as *grey:128*, is read at the centre. *backlight* is the bare
	backlight of an open cell, and takes a run of its own with the cell out.

*--warm-up* _TIME_, *--no-warm-up*
	Wait this long, or not at all, in place of the spec's time. Time for which
	the panel has already been lit counts. Each row records it, and
	*optics-calc* warns when it is short.

*--settle* _TIME_
	The wait after each change of picture or Vcom code. The default is 500 ms.

*--no-zero*
	Do not zero the meter first.

## For vcom

It takes *--settle* and *--no-zero* too.

*--pattern* _NAME_
	The flicker pattern, which must match the panel's inversion scheme:
	*dot-inversion* (the default), *column-inversion* or *row-inversion*.

*--max-flicker* _PERCENT_
	Fail above this flicker, by the contrast (FMA) method. The default is the
	spec's limit, if it has one.

*--commit*
	Also write the code to the non-volatile memory, and read it back; without
	this, the chip forgets it when it loses power. Some chips allow only 16 such
	writes, so the write is never retried, and is skipped when the chip already
	shows that code.

# BURN-IN

For a plan that repeats, the log marks each finished cycle, with the least and
greatest reading of every sensor, and a terminal shows the time left. Memory
does not grow. With *-o* or *--resume* the log goes to the disk as it is made,
so a power cut loses only the cycle under way.

*--resume* _LOG_
	Go on after the last finished cycle in _LOG_, or start it if it is not
	there. The log of another plan or panel is refused, and a bench that a
	killed run left on is first powered down. The interruption then no longer
	fails the log, but a fault still does.

*--every* _N_ -- _COMMAND_...
	Run the command in every Nth cycle, and keep the panel lit until it ends. It
	can use *panel-rig* as inside *with*, and $PANEL_CYCLE is the cycle, from 1.
	Its output goes to standard error when the log is on standard output. Any
	status but 0 is logged as a fault, and ends the run with exit status 1.

# SAFETY

Before any device is opened
	The whole plan is judged against the spec, and again with the rig's ramps,
	delays and voltages and the speed of its devices. A plan that is cut off or
	made for another panel, an unbound signal, a voltage outside the limits, an
	illegal video mode and a device too slow for an interval are refused.

Before the first step
	Every device and sensor must answer, outputs in an unknown state are
	switched off in order, and supplies are set, limited and read back. Then the
	whole off time is waited out, in case the panel was on just before.

While switching
	No step is early. A late step delays the following ones, so that each
	minimum still holds. A supply that has not yet read correctly delays the
	next step on, unless an interval with a maximum, such as *vcc-to-signal*, is
	under way. Real-time scheduling is used where CAP_SYS_NICE or an *rtprio*
	limit allows it. A slow reader of the log delays nothing, but 64 MiB of
	unread log stops the run.

While the panel is lit
	Each supply's voltage and current are read up to ten times a second, and
	each output twice, unless that could make a step late. Nothing watches
	between commands. This is no fuse: only the supply's current limit protects
	against a short.

These readings are faults:

|[ over-voltage
:< Past the absolute maximum, or 2% over the operating range. Where the spec has no range, 10% and 0.1 V over the supply's setting
|  under-voltage
:  As far under, twice in a row. A supply has 600 ms to come up
|  over-current
:  At the *trip* of *panel-rig*(5)
|  under-current
:  Under 2% of the spec's highest current, or under 5 mA, for 600 ms or until it is switched off, unless the rig file says *load: dummy*. Vcc is judged while there is video, a backlight's supply while it is lit and not dimmed, and a supply on a control signal once it has given 50 mA

Such a reading, a device fault, an interval that overruns, a closed pipe,
SIGINT, SIGTERM, SIGHUP and SIGQUIT each power the panel down in order, and
standard error says what state was left. Further signals are ignored meanwhile.
A device that fails is tried twice, and the rest are still switched off. Ctrl-Z
is undone; a command of *with* that is suspended in any other way is ended, and
the panel powered down.

On one machine, only one process at a time holds a rig file, a serial port or an
output, even one that two rig files share. After a SIGKILL or an incomplete
power-down, *status* and *check* fail, and nothing is powered up until *off* has
run.

# THE SIMULATED BENCH

The real drivers talk to a simulated SCPI supply, PCA9555, PCA9685, INA226,
MCP4725, EDID memory, CA-410, video source and probe positioner. The simulated
panel has the spec's typical figures: it draws current, gives light, flickers,
and objects to a bad sequence with exit status 3. Time is simulated, so nothing
waits. Each command gets a new panel, and only the signals left on are
remembered. Logs, readings and records say that they are simulated.

Faults follow a colon, as in *--rig sim:dim,fail=40*:

|[ *dim*
:< The luminance is a fifth under its minimum
|  *uneven*
:  The top left is half as bright
|  *off-colour*
:  White's x is 0.045 too high
|  *current*
:  The current is a tenth over its maximum
|  *vcom*
:  The stored Vcom is 600 codes low
|  *short*
:  Vcc is shorted
|  *overvolt*
:  The supplies rise by 40% once the backlight is on
|  *unplugged*
:  The panel draws nothing and stays dark
|  *unit=*_N_
:  The Nth good unit of a lot, a little off the typical
|  *no-cell*
:  An open cell is out, to measure its backlight
|  *fail=*_N_
:  The Nth transfer fails
|  *lose=*_N_
:  The Nth transfer is silently dropped
|  *dead=*_N_
:  The device of the Nth transfer never answers again
|  *stall=*_N_
:  The Nth transfer takes 200 ms
|  *interrupt=*_N_
:  Ctrl-C is pressed during the Nth transfer

# CHECKS AND VALUES

*status*
	A value for each signal. The check *last-run* fails after an unfinished run.
	_SIGNAL_*-state* fails when an output that was left off is on, and warns of
	the opposite.

*check*
	A check for each device, unchecked if it has no way to answer; then
	*wiring*, and those of *status*. The value *roles* lists those that the rig
	has of *display*, *meter*, *flicker*, *positioner*, *vcom* and *ddc*.

*read*
	*vcc_v*; *current_a*, or *current_white_a* and so on; *vbl_v*,
	*vbl_current_a*; and any other reading's name with its unit, as *ambient_c*.

*look*
	*bright_dots*, *dark_dots*, *total_dots*, *lines* and *mura*.

*vcom*
	*code*, *stored_code*, *min_code*, *max_code*, *previous_code*, *committed*,
	*pattern*, *flicker_pct*, *previous_flicker_pct* and *readings*. The check
	*minimum* fails when the least flicker is at an end of the range, and
	*flicker* when it is over the limit. On a chip that cannot show its stored
	code, *stored_code* is null and *stored* is unchecked.

# EXIT STATUS

As in *panel-tools*(7): 2 is a refusal, with nothing switched on, and 3 is a
hardware fault, a faulty reading or an interval that overran. After a signal,
*panel-rig* powers down and then ends by that signal.

# FILES

_$XDG_STATE_HOME/panel-tools/_ (_~/.local/state_)
	For each rig file and each output, the panel that was last on it and the
	signals left on. Users who share a rig should share this too.

# EXAMPLES

Run a cycle and judge its log:

```
$ power-seq-plan -p m236hgj cycle | panel-rig --rig sim run |
    power-seq-check -p m236hgj
```

Judge the current at each rated pattern, and then the light of a dim unit:

```
$ panel-rig --rig sim -p m236hgj read --patterns |
    panel-limits -p m236hgj
$ panel-rig --rig sim:dim -p m236hgj measure |
    optics-calc check -p m236hgj   # exit 1
```

Run the datasheet's on/off test, cut to 30 cycles, and draw its trend. After an
interruption, the same *panel-rig* line resumes it:

```
$ power-seq-plan -p m236hgj cycle --on-off-test --count 30 -o t.plan
$ panel-rig --rig sim run t.plan --resume t.log \\
    --every 10 -- sh -c 'panel-rig read | panel-limits -q'
$ power-seq-check -p m236hgj --plot trend.svg t.log
```

Tune Vcom and store it:

```
$ panel-rig --rig sim:vcom -p v236bj1 --accept-assumed \\
    vcom tune --commit
```

# SEE ALSO

*panel-rig*(5), *power-seq-plan*(1), *power-seq-check*(1), *panel-limits*(1),
*optics-calc*(1), *panel-tools*(7), and the guide _docs/build-a-rig.md_
