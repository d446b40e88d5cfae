panel-rig(1)

# NAME

panel-rig - power a panel up and down on a bench, show patterns and take readings

# SYNOPSIS

*panel-rig* *--rig* _FILE_|*sim* [*-p* _PANEL_] _COMMAND_ [_OPTION_...]

# DESCRIPTION

*panel-rig* drives supplies, relays, GPIO lines, sensors, a video source and a light meter.
A rig file, described in *panel-rig*(5), says which device is behind each of the
panel's signals. *--rig sim* needs no hardware.

*No driver has yet met physical hardware.* Each was written from its device's
documentation or from open drivers, and is tested against that protocol on
pseudo-terminals, in the simulator or on the kernel's simulated chips in QEMU. Try a new rig with
*--trace*, a dummy load and an oscilloscope before you connect a panel.

# COMMANDS

*run* [_PLAN_] [*--every* _N_ -- _COMMAND_...]
	Carries out a plan from *power-seq-plan*(1), read from the file or standard
	input, and prints a log that *power-seq-check*(1) reads: when each command reached
	its device, and what the sensors measured. Without *-p* the panel is the one that
	the plan names. A plan that starts from off first powers down whatever is on. See
	also BURN-IN.

*with* -- _COMMAND_ [_ARGUMENT_...]
	Powers up, runs the command, powers down and exits with the command's status.
	The sequence is planned for this rig's ramps and delays. *-o* _FILE_ keeps the
	log. Inside, *panel-rig* needs neither *--rig* nor *-p*, and every command but
	*run* works.

*off*
	Powers down in order from any state, and prints the log. It needs *-p* only if
	the rig has never been run, and never needs *--accept-assumed*.

*status*
	Says which signals are *on*, *off* or *unknown*, and which of these are only
	remembered because the device cannot be read back.

*check*
	Asks every device who it is and, given a panel, rehearses its power cycle. It
	switches nothing.

*read*
	Prints every sensor's readings as *panel-limits*(1) takes them. One that it has no
	name for is a comment. Inside *with*, the current is named after the pattern last
	shown.

*look*
	Shows black, red, green, blue, white and grey, and takes one line of standard
	input for each: the defects first seen on that pattern. The keys are *b* for a
	bright dot, *d* for a dark dot, *l* for a line and *m* for mura, each with an optional
	count, as in *b2 l*. A number alone counts bright dots on black, dark dots on a
	colour, and else mura. An empty line is none, and *<* goes back. It prints
	*bright-dots*, *dark-dots*, *total-dots*, *lines* and *mura* for *panel-limits*(1), or
	nothing if the input ends early.

*edid*
	Writes the EDID that the rig's *ddc* device holds, in binary.

*show* [_PATTERN_|_FILE_]
	Shows a pattern of *panel-pattern*(1), or a picture from the file or standard
	input. The picture must have the panel's size: nothing is scaled. When the
	picture would go as the command ends, it stays until Ctrl-C or *--hold*.

*measure*
	Waits for the panel to warm up, zeroes the meter, and reads each pattern and
	point that the spec's optical limits call for. It prints CSV for *optics-calc
	check*, row by row. Rows already taken are kept after a fault or a signal, with
	*-o* too. Where the rig has no display or no positioner, it asks on standard
	error and waits for a line on standard input. When that is not a terminal, the
	probe is taken to start at the centre, and a single *--pattern* to be showing; a meter
	that must be covered is then not zeroed, and the readings say so.

*vcom* *get* | *set* _CODE_ | *tune* | *check*
	Reads or sets the volatile Vcom code, finds the code with the least flicker, or
	measures the flicker as it is. Tuning takes at most 18 readings for 12 bits and
	13 for 8. If it fails or is stopped, the code is put back and nothing is stored.

*show*, *look*, *measure*, *read --patterns*, *vcom tune* and *vcom check* power the panel up
if it is off, and down again afterwards. *status*, *check*, *read*, *edid*, *vcom get*
and *vcom set* never switch it.

# OPTIONS

*--rig* _FILE_|*sim*[:_FAULT_,...]
	The rig. The default is *$PANEL_RIG*.

*-p*, *--panel* _MODEL_|_FILE_
	The panel on the bench.

*--accept-assumed*
	Switch a panel whose sequence limits are assumed, missing or not yet reviewed, as
	some are for every panel from the kernel's catalogue.

*--mode* _MODE_
	The video mode, as *panel-pattern*(1) and *lvds-pack*(1) take it, in place of the
	rig file's or the panel's typical one. It must pass *panel-mode-check*(1). Give
	it to the command that powers up.

*--trace*
	Print every transfer on standard error: *>* to the device and *<* from it.

*--dry-run*
	For *run* and *with*: make every check that needs no device, and print the steps
	at the times that the devices' pace would give.

*--every* _N_
	For *run*: run the command after *--* while the panel is lit, in every Nth cycle.

*--resume* _LOG_
	For *run*: go on after the last finished cycle in _LOG_, and add to that file.

*--patterns*
	For *read*: show each pattern for which the spec gives a current, and read each.

*--hold* _TIME_
	For *show*: return after this long.

*--serial* _TEXT_
	For *measure*: the unit's serial number. The default is *$PANEL_SERIAL*.

*--pattern* _NAME_
	For *measure*: only this pattern; it may be repeated. One that the spec does not
	ask for, such as *grey:128*, is read at the centre. *backlight* is the bare
	backlight of an open cell, and is measured in a run of its own with the cell
	out. For *vcom*: the flicker pattern, *dot-inversion* by default. It must match
	the panel's inversion scheme; try *column-inversion* or *row-inversion*.

*--point* _N_
	For *measure*: only this point; it may be repeated.

*--warm-up* _TIME_, *--no-warm-up*
	For *measure*: wait this long, or not at all, in place of the spec's time. Time
	for which the panel has already been lit counts. Each row's *warm_up_s* says how
	long it had been, and *optics-calc* warns when that is short.

*--settle* _TIME_
	For *measure* and *vcom*: the wait after each change of picture or code. The
	default is 500 ms.

*--no-zero*
	For *measure* and *vcom*: do not zero the meter first.

*--max-flicker* _PERCENT_
	For *vcom tune* and *vcom check*: fail above this flicker, by the contrast (FMA)
	method. The default is the spec's limit, if it has one.

*--commit*
	For *vcom set* and *vcom tune*: also write the non-volatile memory, once, and read
	it back; *stored* is unchecked on a chip that cannot show it. The write is never retried, and is skipped when the chip shows that it
	holds that code already. Some chips allow only 16 writes in their life.

*--format* *text*|*json*|*csv*, *--strict*
	How *status*, *check*, *read*, *look* and *vcom* report, as in *panel-tools*(7).

*--encoding* _NAME_
	The code page of a rig file or plan that is not Unicode.

# BURN-IN

For a plan that repeats, the log marks each finished cycle, with the least and greatest
reading of every sensor in it. A terminal shows the cycle and the time left. Memory does
not grow. *power-seq-check --plot* draws the trend.

With *-o* or *--resume* such a log is written to the disk as it goes, so a power cut loses
only the cycle under way. *--resume* starts a log that is not there, so one command line
both starts and resumes. It refuses the log of another plan or panel, and first powers
down a bench that a killed run left on. A cycle that was cut short is run again. The
interruption then no longer fails the log, but a fault still does.

The command of *--every* starts after the last step on, and can use *panel-rig* as inside
*with*. *$PANEL_CYCLE* is the cycle, from 1. The hold lasts at least as long as the
command. Its output goes to standard error when the log is on standard output. Any status
but 0 is logged as a fault and ends the run with exit status 1.

# SAFETY

Before any device is opened, the whole plan is read and judged against the spec, and
again with the rig's ramps, delays and voltages at the pace of its devices. A plan
that is cut off or made for another panel, an unbound signal, a voltage outside the
panel's limits, an illegal video mode and a device too slow for a window are refused.

Before the first step, every device and sensor must answer, outputs in doubt are switched off in
order, and supplies are set, limited and read back. Then the whole off time is waited
out, so it holds whatever happened before this command.

No step goes before its time. A late step delays the following ones, so that each
minimum still holds. Between steps, and whenever a command uses a lit panel, each
supply's voltage and current are read up to ten times a second, and each output twice,
but not when that could make a step late. A supply that has not yet been found good does
delay the next step on, unless a window such as *vcc-to-signal* is open. Between commands
nothing watches. This is no fuse: the supply's current limit is what protects against a
short. These readings are faults:

[[ over-voltage
:[ Past the absolute maximum, or 2% over the operating range. Where the spec has no range, 10% and 0.1 V over the supply's setting
|  under-voltage
:  As far under, twice in a row. A supply has 600 ms to come up
|  over-current
:  At the *trip* of *panel-rig*(5)
|  under-current
:  Under 2% of the spec's highest current, or under 5 mA, for 600 ms or until it is switched off, unless the rig file says *load: dummy*. Vcc is judged while there is video, and a backlight's supply while it is lit and not dimmed. A supply on a control signal such as *backlight* is judged once it has given 50 mA in that run

SIGINT, SIGTERM, SIGHUP, SIGQUIT, a closed pipe, such a reading, an overrun window and a
device fault each power down in order, and standard error says what state was left. A
device that fails is tried twice, and the rest are still switched off. Further signals
are ignored until then. Ctrl-Z is undone, with a message; a command of *with* that is
suspended in any other way is ended, and the panel powered down. The log is written by a thread of its own, so a
stalled reader delays nothing; 64 MiB of unread log stops the run.

One process at a time holds a rig file, a serial port or an output, through whichever
rig file, and what it leaves on is remembered for each output. That holds among the
processes of one machine only. After a SIGKILL or an
incomplete power-down, *status* and *check* fail, and nothing is powered up until
*off* has run.

Switching is most punctual with the right to real-time scheduling (CAP_SYS_NICE or an
*rtprio* limit), which is used when it is there.

# THE SIMULATED BENCH

The real drivers talk their wire protocols to a simulated SCPI supply, PCA9555,
PCA9685, INA226, MCP4725, EDID memory and CA-410, with a video source and a probe
stage. They are wired to a unit built to the spec's typical figures, which draws
current, gives light, flickers, and objects to a bad sequence with exit status 3.
Time is simulated, so nothing waits. Logs, readings and records say that they are
simulated. Each command gets a new unit, and only the signals left on are remembered.
No one sees its picture, so *look* takes its answers as they come.

Faults follow a colon, as in *--rig sim:dim,fail=40*:

[[ *dim*
:[ The luminance is a fifth under its minimum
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
:  The Nth good unit of a lot, whose light, colour and current differ a little from the typical
|  *no-cell*
:  An open cell is out, for *measure --pattern backlight*
|  *fail=*_N_
:  The Nth transfer fails
|  *lose=*_N_
:  The Nth transfer is dropped without a sign
|  *dead=*_N_
:  The device of the Nth transfer never answers again
|  *stall=*_N_
:  The Nth transfer takes 200 ms
|  *interrupt=*_N_
:  Ctrl-C is pressed during the Nth transfer

# RECORDS

*status*
	A value for each signal. The check *last-run* fails after an unfinished run, and
	_SIGNAL_*-state* when an output is on that was left off; the other way round, it warns.

*check*
	The value *roles* lists *display*, *meter*, *flicker*, *positioner*, *vcom* and *ddc*
	as far as the rig has them. There is a check for each device, then *wiring*, and
	those of *status*. A device that has no way to answer is unchecked.

*read*
	*vcc_v*; *current_a*, or *current_white_a* and so on; *vbl_v*, *vbl_current_a*; any other
	reading's name with its unit, as *ambient_c*.

*look*
	*bright_dots*, *dark_dots*, *total_dots*, *lines* and *mura*.

*vcom*
	*code*, *stored_code* (null when the chip cannot tell), *min_code*, *max_code*,
	*previous_code*, *committed*, *pattern*, *flicker_pct*, *previous_flicker_pct* and
	*readings*. The check *minimum* fails when the least flicker is at an end of the
	range, and *flicker* when it is over the limit.

# EXIT STATUS

As in *panel-tools*(7): 2 is a refusal, with nothing switched on, and 3 is a hardware
fault, a reading that trips or an overrun window. After a signal, *panel-rig* powers down
and then ends by that signal.

# FILES

_$XDG_STATE_HOME/panel-tools/_
	For each rig file and each output, the panel that was last on it and the signals left on. The
	default is _~/.local/state_. Users who share a rig should share this too.

# EXAMPLES

Run a cycle and judge its log:

```
$ power-seq-plan -p m236hgj cycle --hold 2s | panel-rig --rig sim run | power-seq-check -p m236hgj
```

Judge the current at each rated pattern, and then the light of a dim unit:

```
$ panel-rig --rig sim read -p m236hgj --patterns | panel-limits -p m236hgj
$ panel-rig --rig sim:dim measure -p m236hgj | optics-calc check -p m236hgj  # exit 1
```

Run a test of your own while the panel is on:

```
$ panel-rig --rig sim with -q -p m236hgj -- sh -c 'panel-rig show black && panel-rig read'
# simulated
vcc=5V
current-black=0.96A
```

Run a burn-in that can be resumed, with a check in every tenth cycle, and draw it:

```
$ power-seq-plan -p m236hgj cycle --on-off-test --count 30 >burn-in.plan
$ panel-rig --rig sim run burn-in.plan --resume burn-in.log --every 10 -- panel-rig show white
$ power-seq-check -p m236hgj --plot trend.svg burn-in.log
```

Note one bright dot and two dark ones:

```
$ printf 'b\\nd2\\n\\n\\n\\n\\n' | panel-rig --rig sim look -p m236hgj
...
total-dots=3
...
```

Tune Vcom and store it:

```
$ panel-rig --rig sim:vcom vcom tune -p v236bj1 --accept-assumed --commit
```

See whether a rig suits a panel before building it:

```
$ panel-rig --rig examples/bench.yaml with -p m236hgj --dry-run -- true
```

# SEE ALSO

*panel-rig*(5), *power-seq-plan*(1), *power-seq-check*(1), *panel-limits*(1),
*optics-calc*(1), *panel-pattern*(1), *panel-tools*(7)
