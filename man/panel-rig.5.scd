panel-rig(5)

# NAME

panel-rig - the file that describes a bench

# DESCRIPTION

A rig file lists the devices of a bench, and binds each of the panel's signals
to one. Here an I2C expander works a load switch and an LVDS transmitter, and a
relay the backlight:

```
format: 1
devices:
  psu:   {driver: scpi-psu, port: /dev/ttyUSB0, baud: 9600}
  io:    {driver: pca9555, bus: /dev/i2c-1, address: 0x20}
  relay: {driver: lcus-relay, port: /dev/ttyUSB1}
signals:
  vcc:       {device: io, channel: 0, volts: 5 V,
              supply: {device: psu, channel: 1}}
  signal:    {device: io, channel: 1}
  backlight: {device: relay, channel: 1}
```

The file is YAML, of up to 256 KiB. No address is probed or assumed, and an
unknown key is an error. Times, resistances and duties need their unit. A
relative path starts at the rig file's folder. The file, each device and each
signal may have a *note*.

No driver has yet met physical hardware; see *panel-rig*(1).

# SIGNALS

The names are those of the panel's power sequence, or their aliases: *vcc*,
*signal* (the LVDS video) and *backlight*, and on some panels *straps*, *vbl*
and *pwm*. Each must be there unless the spec calls it optional. Write
*backlight: unswitched* for one that something else switches; it is then left
out of plans, and unchecked in logs.

*device*, *channel*
	What switches it. A device with one output needs no channel.

*active*: *high*|*low*
	The level, or the relay's state, that turns the signal on. The default is
	high.

*rise*, *fall*
	The ramp between 10% and 90%, as measured with the panel connected. One
	outside the panel's limit is refused. Without them the timing allows for any
	legal ramp, and the ramp itself is unchecked.

*delay*, *off-delay*
	From the command to the start of the edge, as with a relay's travel.
	*off-delay* defaults to *delay*. Do not overstate them, since a command is
	sent that much earlier. *with* plans for them; for *run*, give the same to
	*power-seq-plan --delay*.

*supply*
	The supply behind the switch, as a device's name or *{device:*
	_NAME_*, channel:* _N_*}*. It is switched on at least 500 ms before the
	sequence, must then measure inside the panel's limits, and is switched off
	after it.

*volts*
	The supply's voltage. The default is the plan's level, which is the spec's
	typical voltage. Where there is none, the supply keeps its own setting, with
	a warning; but for a spec taken from a driver or not yet reviewed, *volts*
	is then required.

*amps*
	The supply's current limit. The default is twice the highest current that
	the spec gives for the signal, else the supply's own setting.

*trip*
	The current at which the panel is powered down. The default is 95% of *amps*
	if that is given, else 1.5 times the spec's highest current. It is never
	above 95% of the supply's limit.

*sense*
	The sensor of its volts and amps, written like *supply*. Add *only: volts*
	or *only: amps* for one that is wired for just that. What it does not read
	is taken from any sensor with a reading of that name (*vcc* and *current*,
	or *vbl* and *vbl-current*), and else from the supply.

*load*: *dummy*
	No panel is connected, so next to no current is not a fault. At the top of
	the file, it holds for every signal.

*frequency*, *duty*
	For a signal on a PWM device, in place of the plan's.

*verify*: *false*
	Do not read this output back, for a device that answers wrongly.

# CONNECTIONS

*port*
	A serial port or _/dev/usbtmcN_. A name under _/dev/serial/by-id_ stays the
	same when USB devices come up in another order. Opening a serial port raises
	DTR and RTS, so never wire those to a panel's power.

*host*, *port*
	A name or address, and a TCP port number.

*baud*, *framing*, *flow*
	By default *9600*, *8N1* and *none*, unless the driver names others. *flow*
	may be *rts-cts*.

*terminator*: *none*|*lf*|*cr*|*crlf*
	What ends a command, where a model differs from its driver.

*gap*, *timeout*
	The rest after each command, and the longest wait for a reply.

*bus*, *address*
	For a chip on I2C: a path or a number, and 7 bits in hex. An adapter that
	speaks only SMBus serves for all but the *mcp4725* and EDIDs of more than
	256 bytes.

# DRIVERS

A rig has at most one display, DDC bus, light meter, probe positioner and Vcom
chip. They need no binding to a signal. For an instrument that is not listed,
see THE TEXT DRIVER and THE COMMAND DRIVER.

## Supplies

A supply is also a switch and a sensor. Most ramp too slowly for Vcc, so put a
load switch after it, and name the supply as that signal's *supply*.

*scpi-psu*
	Channels count from 1; give *channels: 1* for a supply with one output. The
	*dialect* is taken from its reply to \*IDN?, or given as *rigol* (DP800),
	*siglent* (SPD3303X), *keysight* (E3631xA, E364xA), *keithley* (2220, 2230,
	2231A), *hmp*, *hmc804x*, *rohde-schwarz* (any of that maker's) or
	*generic*.

	An E364xA on RS-232 needs *framing: 8N2* and *dialect: keysight*. A supply
	that stays silent after LF on a serial port, as a DP800 may, is asked again
	with CR LF; *terminator: crlf* saves that wait.

	Some supplies switch all their channels together. So before an unknown model
	serves two signals, its channels are set to 0 V, switched one by one and
	read back. If they switch together it is refused, unless each has a load
	switch after it. This test may switch the other outputs too, so leave
	nothing on them.

*korad-psu*
	Korad KA3005P, also sold as Tenma, Velleman and RND. It has one channel, and
	needs 80 ms after each command. If a newer model stays silent, try
	*terminator: lf*.

## Switches

A pin of an expander or a GPIO chip is undriven at times, so give each a
resistor to its off level.

*lcus-relay*
	LCUS boards with a CH340, channels 1 to 8. They need 100 ms after each
	command and cannot be read back, so one board cannot serve both *vcc* and
	*signal*.

*modbus-relay*
	Modbus RTU boards such as Waveshare's. *address* is the unit's, and
	*channels* is the number of relays (by default 8). Channel 1 is coil 0.

*gpio*
	GPIO lines, on Linux 5.10 or later. *chip* is a path, a name such as
	_gpiochip0_ or a number. A channel is a line's number or its name, as
	*gpioinfo* lists them.

	A line is driven only while *panel-rig* runs, and may take any level
	afterwards. So a plan that ends with the panel on is refused (use *with*),
	and *status* knows no line's state. After a SIGKILL the lines drop together,
	or stay on until *off*.

*pca9554*, *pca9555*, *mcp23017*
	Expanders, with channels from 0; the second port's pins are 8 to 15. A pin's
	latch is written before it becomes an output, and other pins are left as
	they are.

*pcf8574*
	Channels 0 to 7. It starts with every pin high and can only sink current, so
	wire it *active: low*. List the pins that are used as inputs in *inputs*, or
	one that is low when the rig starts will be held low.

*pca9685*
	PWM from 24 to 1526 Hz, or a plain level, on channels 0 to 15. All share one
	frequency, and changing it stops the others. Its oscillator may be several
	percent off.

## Sensors

A sensor's readings have names. *volts* and *amps* are those of the signal that
has it as *sense* or *supply*. A name of *panel-limits*(1), such as *ambient* or
*vbl*, needs no binding: *panel-rig read* prints it, and a run logs it.

*ina219*, *ina226*
	Current sensors, too slow to see an inrush. *shunt* is the resistor, such as
	*10 mohm*. They are never written to. A reading at the end of the range is a
	fault.

*hwmon*, *iio*
	Sensors that the kernel drives, in its units, scales and offsets. *chip* is
	what the chip's _name_ file holds, or its folder. *read* gives each
	reading's channel, with a *scale* if it is behind a divider. Both read
	temperature, voltage, current, power and humidity, and IIO also pressure.

	```
	room: {driver: hwmon, chip: lm75, read: {ambient: temp1}}
	adc:  {driver: iio, chip: ads1015,
	       read: {vbl: {channel: in_voltage0, scale: 11}}}
	```

## Video

*kms*
	A Linux display output with atomic mode setting, on a card that no desktop
	is using. It is the rig's display, and can be its *signal*. The kernel tests
	the mode before anything is switched on. Pictures have 8 bits a colour;
	colour tables, other planes, limited range and dithering are switched off
	where the driver allows. The video stops when *panel-rig* ends; if that is
	killed, some DRM drivers go on sending a blank picture until *off* is run.
	This driver has been tested only on QEMU's display.

	- *card* and *connector* name the output, as _/dev/dri/card0_ and _LVDS-1_.
	  A card with one output needs no *connector*.
	- *mode* is a modeline, _vic:16_ or a file. The default is the panel's
	  typical mode.
	- *takes* is how long starting or stopping the video takes (20 ms). A kernel
	  panel driver adds its own delays.
	- *console: allow* accepts a card with a kernel console as *signal*. That
	  console lights the output whenever no program holds the card, even with
	  the panel unpowered, so prefer booting with
	  _drm\_kms\_helper.fbdev\_emulation=0_.

*ddc*
	The EDID memory, usually at *address: 0x50*.

## Light meters

An error code, a reading out of range and no light at all are faults, never
readings.

*ca-410*
	A Konica Minolta CA-410 probe, at 38400 7E2 with RTS/CTS. Foot-lamberts are
	converted. For flicker, set it to the FMA method.

*ca-210*, *ca-310*
	Konica Minolta's earlier analysers, on the same line settings, with FMA
	flicker. Give *unit: fL* if the meter is set to that. The operator is told
	to turn the probe to its zero position. All three are given a second to
	enter remote mode.

*bm-7a*
	A Topcon BM-7A or BM-7AC, set to cd/m2 and the BM-7A output format. *baud*
	and *framing* must be given.

*pr-655*, *pr-670*
	Photo Research spectroradiometers. English units are converted.

*spotread*
	Any instrument of ArgyllCMS. *run* is the program and its options, such as
	*[spotread, -y, l]*; *-e -O* is added, and for a reading *-N*. A failed
	calibration or a misread is a fault, whatever its exit status.

## Vcom chips

*min* and *max* narrow the codes that may be set or tried. Use them to keep Vcom
within what the cell can bear.

*mcp4725*, *ad5259*
	Calibrators of 12 and 8 bits.

*vcom-register*
	Any other chip that keeps its code in one register. Take the figures from
	its datasheet: if the volatile write is really the non-volatile one, a
	single tuning can wear it out.

	- *register* is the register, and *bytes* its width: 1 (the default) or 2,
	  high byte first.
	- *bits* is the code's width, *shift* its lowest bit (0), and *set-bits* any
	  other bits to set in a volatile write.
	- *store* is the non-volatile write, for *--commit*: a *register*,
	  *set-bits* and a *wait* (100 ms). If it is the same register, the stored
	  code cannot be read back.

	```
	vcom: {driver: vcom-register, bus: 1, address: 0x4f, bits: 7,
	       register: 0x02, store: {register: 0x03, wait: 100 ms}}
	```

# THE TEXT DRIVER

*text* works any supply, relay board, multimeter, thermometer or light meter
that takes a line and answers with a line. Commands end in LF unless
*terminator* says otherwise. Quote every command that holds a brace, a colon or
a comma.

```
dmm: {driver: text, port: /dev/ttyUSB2,
      read: {volts: "MEAS:VOLT:DC?"}}
psu:
  driver: text
  port: /dev/ttyUSB3
  ack: OK
  on: SOUT0
  off: SOUT1
  set-volts: "VOLT{millivolts:05d}"
  read:
    amps: {send: GETD, reply: "*,I={}", unit: mA}
```

## Commands

Each is a line to send, or a list of them.

*on*, *off*
	Switch an output.

*set-volts*, *set-amps*
	Make it a supply. The figure stands as *{volts}* or *{millivolts}*, and
	*{amps}* or *{milliamps}*. *{volts:05.2f}* gives 05.00, and
	*{millivolts:05d}* 05000.

*select*
	Comes before each exchange about a channel. It, or else each command, holds
	*{channel}*.

*start*, *finish*
	Sent before the first exchange and after the last, as for remote mode.

*zero*
	Zeroes a light meter, which the operator is asked to cover.

## Queries

*read*
	A query for each reading, by its name.

*state*, *armed*
	*state* reads an output back; with a list, all must say on. *armed* says on
	for an output that is off but would come on with another. Such an output is
	switched off first.

*get-volts*, *get-amps*
	Read the settings back.

*light*
	Makes it the light meter. Its reply has *{luminance}*, and may have *{x}*
	and *{y}*.

*identify*
	Asked first, and shown by *panel-rig check*.

A query is the command alone when the reply is just the answer. Otherwise it has
these keys:

*send*, *reply*
	The command, and the shape of the whole reply, in any letter case: *{}* is
	the answer, and *\** is anything. Any other reply, and SCPI's overload of
	9.9E37, is a fault.

*unit*, *scale*
	The unit of a bare number, and a factor for it. Without *unit*, volts are in
	V, amps in A and light in cd/m2, and other readings are passed on as they
	come.

*on*, *off*, *bits*
	For a state: its two words, where they are not 1 and 0 or on and off; or a
	list of each channel's bit in a hexadecimal word.

## The device

|[ *channels*
:< How many it has, from 1; or a range such as *0..7*
|  *echo: true*
:  It repeats each line before it answers
|  *ack*
:  The shape of its reply to a command that is not a query
|  *takes*
:  How long switching takes, if longer than the commands

# THE COMMAND DRIVER

*command* works any device through other programs. Each is a list of words, run
without a shell, and a status other than 0 is a fault.

```
relay: {driver: command, on:  [./relay, "{channel}", on],
                         off: [./relay, "{channel}", off]}
room:  {driver: command, read: [./thermometer]}
stage: {driver: command, move: [./move-probe, "{x-mm}", "{y-mm}"]}
```

*on*, *off*, *state*
	Switch an output, and print *1*, *0*, *on* or *off* for its state. The
	output must stay as it is when the program ends, which with *gpioset* it
	does not: use *gpio*.

*set-volts*, *set-amps*, *get-volts*, *get-amps*
	As for *text*. The last two print one figure.

*read*
	Prints lines such as *ambient=23.5C* or *volts=5.02*, with the same names
	every time. The panel is not watched while it runs.

*light*, *zero*
	Make it the light meter. *light* prints *luminance=* in cd/m2, and may print
	*x=* and *y=*.

*show*, *mode*
	Make it the display. *show* takes a binary PPM on standard input, and ends
	once that is showing. *{modeline}* in *on* or *show* stands for the figures
	of the video *mode*.

*move*
	Makes it the positioner. It moves the probe to *{point}*, at *{x}* and *{y}*
	from 0 to 1, or *{x-mm}* and *{y-mm}*, from the top left.

*takes*, *timeout*
	How long *on* and *off* take (10 ms), and when a program is ended (5 s; 60 s
	with *move* or *light*).

# SEE ALSO

*panel-rig*(1), *panel-plan*(5), *panel-tools*(7), and the guide
_docs/build-a-rig.md_
