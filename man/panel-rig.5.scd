panel-rig(5)

# NAME

panel-rig - the file that describes a bench

# DESCRIPTION

A rig file is YAML. It lists the devices, and binds each of the panel's signals to
one. No address is probed or assumed, and an unknown key is an error.

```
format: 1
devices:
  psu:   {driver: scpi-psu, port: /dev/ttyUSB0, baud: 9600}
  relay: {driver: lcus-relay, port: /dev/ttyUSB1}
  io:    {driver: pca9555, bus: /dev/i2c-1, address: 0x20}
signals:
  vcc:       {device: relay, channel: 1, supply: {device: psu, channel: 1}}
  signal:    {device: io, channel: 0}
  backlight: {device: psu, channel: 2, volts: 12 V, amps: 1.5 A}
```

Times and resistances need their unit. A relative path is taken from the rig file's
folder. Any entry may have a *note*. The file may be up to 256 KiB.

An instrument that has no driver can be described: see *text* and *command* below.

*load: dummy*, at the top or in one signal, says that no panel is connected. Without it, a
supply that gives next to no current is a fault.

No driver has yet met physical hardware; see *panel-rig*(1).

# SIGNALS

The names are those of the panel's power sequence, or their aliases: *vcc*, *signal*
and *backlight*, and on some panels *straps*, *vbl* and *pwm*. Each must be there
unless the spec calls it optional. Write *backlight: unswitched* for one that
something else sequences; it is then left out of plans, and unchecked in logs.

*device*, *channel*
	What switches it. A device with one output needs no channel.

*active*: *high*|*low*
	The level, or the relay's state, that turns the signal on. The default is high.

*rise*, *fall*
	The ramp between 10% and 90%, as measured with the panel connected. A ramp
	outside the panel's limit is refused. Without them the timing allows for any legal
	ramp, and the ramp itself is unchecked in the log.

*delay*, *off-delay*
	From the command to the start of the edge, as with a relay's travel. *off-delay*
	defaults to *delay*. *with* plans for them; for *run*, give the same to
	*power-seq-plan --delay*. State them truly: a command is sent that much earlier.

*supply*
	The supply behind the switch, as a device's name or *{device:* _NAME_*, channel:* _N_*}*.
	It is switched on at least 500 ms before the sequence, must then measure inside
	the panel's limits, and is switched off after it.

*volts*
	For a signal on a supply, or with one behind it. The default is the plan's level,
	which is the spec's typical voltage. Where neither gives one, the supply keeps
	its own setting, with a warning. A spec from a kernel driver has no voltage, so
	there *volts* must be given.

*amps*
	The supply's current limit. The default is twice the highest current that the
	spec gives for the signal, else the supply's own setting.

*sense*
	The sensor of its volts and amps, written like *supply*. Add *only: volts* or *only: amps*
	for one that is wired for just that. What it does not read is taken from any sensor
	with a reading of that name (*vcc* and *current*, or as *vbl* and *vbl-current*), and else
	from the supply.

*trip*
	The current at which the panel is powered down. The default is 95% of *amps* if
	that is given, else 1.5 times the spec's highest current. It is never above 95% of
	the supply's limit.

*frequency*, *duty*
	For a signal on a PWM device, in place of the plan's.

*verify*: *false*
	Do not read this output back, for a device that answers wrongly.

# LINKS

A device on a serial port, USBTMC or TCP takes:

*port*
	A serial port or _/dev/usbtmcN_. A name under _/dev/serial/by-id_ stays the same
	when USB devices come up in another order.

*host*, *port*
	A name or address, and a TCP port number.

*baud*, *framing*, *flow*
	Such as *9600*, *8N1* and *none* or *rts-cts*. These are the defaults unless the
	driver names others.

*terminator*: *none*|*lf*|*cr*|*crlf*
	What ends a command, where a model differs from its driver.

*gap*, *timeout*
	The rest after each command, and the longest wait for a reply.

Opening a serial port raises DTR and RTS, so never wire those to a panel's power.

A chip on I2C takes *bus*, a path or a number, and *address*, 7 bits in hex. An adapter
that speaks only SMBus serves for all but the *mcp4725* and EDIDs of more than 256 bytes.

# SUPPLIES AND SWITCHES

## scpi-psu

A supply, a switch and a sensor, with channels from 1. The *dialect* is taken from its
reply to \*IDN?, or given as *rigol* (DP800), *siglent* (SPD3303X), *keysight* (E3631xA,
E364xA), *keithley* (2220, 2230, 2231A), *hmp*, *hmc804x*, *rohde-schwarz* (either of
those two, or another) or *generic*. Give *channels: 1* for a supply with one output, which
knows no command to choose one. An E364xA on RS-232 needs *framing: 8N2* and
*dialect: keysight*. A supply on a serial port that stays silent after LF, as a DP800 may,
is asked again with CR LF; *terminator: crlf* saves that wait.

Before a model that is not known to switch each channel alone serves two signals, its
channels are set to 0 V, switched one by one and read back. If they switch together it is
refused, unless each has a load switch after it. The try would also switch such a supply's
other outputs, so leave nothing on them.

Most supplies ramp too slowly for Vcc: put a load switch after
it, and name the supply as that signal's *supply*.

## korad-psu

Korad KA3005P and its Tenma, Velleman and RND twins: one channel, in the same three
roles. It needs 80 ms after each command. If a newer model stays silent, try
*terminator: lf*.

## lcus-relay

LCUS boards with a CH340, channels 1 to 8. They need 100 ms after each command and
cannot be read back, so one board cannot serve both *vcc* and *signal*.

## modbus-relay

Modbus RTU boards such as Waveshare's. *address* is the unit's, and *channels* is the
number of relays (8). Channel 1 is coil 0.

## gpio

Linux GPIO lines, on Linux 5.10 or later. *chip* is a path, a name such as _gpiochip0_ or a
number. A signal's *channel* is a line's number or its name, as *gpioinfo* lists them.

```
devices:
  pins: {driver: gpio, chip: /dev/gpiochip0}
signals:
  vcc:    {device: pins, channel: 17}
  signal: {device: pins, channel: GPIO27}
```

A line is only ours while *panel-rig* runs. Afterwards it may float, keep its level or
take another. So a plan that ends with the panel on is refused (use *with*), *status*
knows no line's state, and every line needs a resistor to its off level. After a SIGKILL
the lines drop together, or stay on until *off*.

## pca9554, pca9555, mcp23017

Expanders, with channels from 0; the second port's pins are 8 to 15. A pin's latch is
written before it becomes an output, and other pins are left as they are. Until then a
pin floats or is weakly pulled up, so give it a resistor to its off level.

## pcf8574

Channels 0 to 7. It starts with every pin high and can only sink current, so wire it
*active: low*. List the pins that are used as inputs in *inputs*, or one that is low
when the rig starts will be held low.

## pca9685

PWM from 24 to 1526 Hz, or a plain level, on channels 0 to 15. All share one frequency,
and changing it stops the others. Its oscillator may be several percent off.

## ina219, ina226

Current sensors. *shunt* is the resistor, such as *10 mohm*. They are only read. A
reading at the end of the range is a fault. They are too slow to see an inrush.

## kms

A Linux display output with atomic mode setting. It is the rig's display, and can be its
*signal*. The mode is checked against the panel, and tested by the kernel, before anything
is switched on. Pictures have 8 bits a colour; colour tables, other planes, limited range
and dithering are switched off where the driver offers that. *panel-rig* stops the video
as it ends. If it is killed, some DRM drivers go on sending a blank picture until *off* is run. No desktop may be running on the card. This driver has met only
QEMU's display.

*card*, *connector*
	Such as _/dev/dri/card0_ and _LVDS-1_. A card with one output needs no *connector*.

*mode*
	A modeline, _vic:16_ or a file. The default is the panel's typical mode.

*takes*
	How long starting or stopping the video takes (20 ms). A kernel panel driver adds its
	own delays to this.

*console*
	The kernel's console lights the output whenever no program holds the card, even with
	the panel unpowered. So a card with a console is refused as *signal*: boot with
	_drm\_kms\_helper.fbdev\_emulation=0_, or set this to *allow*.

```
video: {driver: kms, card: /dev/dri/card0, connector: LVDS-1}
```

# INSTRUMENTS THAT YOU DESCRIBE

A sensor's readings have names. *volts* and *amps* are those of the signal that has it as
*sense* or *supply*. Any other name is one of *panel-limits*(1), such as *ambient* or *vbl*:
*panel-rig read* prints it, and a run logs it.

## text

Any supply, relay board, multimeter, thermometer or light meter that takes a line and
answers with a line. It has the keys of LINKS; commands end in LF unless *terminator* says
otherwise. Quote every command that holds a brace, a colon or a comma.

```
dmm: {driver: text, port: /dev/ttyUSB2, read: {volts: "MEAS:VOLT:DC?"}}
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

These are commands, or lists of them:

*on*, *off*
	Switch an output.

*set-volts*, *set-amps*
	Make it a supply. The figure stands as *{volts}* or *{millivolts}*, and *{amps}* or
	*{milliamps}*. *{volts:05.2f}* gives 05.00, and *{millivolts:05d}* 05000.

*select*
	Comes before each exchange about a channel. It, or else each command, holds *{channel}*.

*start*, *finish*
	Sent before the first exchange and after the last, as for remote mode.

*zero*
	Zeroes a light meter, which the operator is asked to cover.

These are queries:

*read*
	A query for each reading, by its name.

*state*
	Reads an output back; with a list, all must say on. *armed* is on for an output that is
	off but would come on with another, which is then switched off first.

*get-volts*, *get-amps*
	Read the settings back.

*light*
	Makes it the light meter. Its reply has *{luminance}*, and may have *{x}* and *{y}*.

*identify*
	Asked first, and shown by *panel-rig check*.

A query is the command alone when the reply is just the answer. Else it has:

*send*, *reply*
	The command, and the shape of the whole reply: *{}* is the answer, and *\** is anything.
	Letter case is free. Any other reply, and SCPI's overload of 9.9E37, is a fault.

*unit*, *scale*
	The unit of a bare number, and a factor for it. Without *unit*, volts are in V, amps
	in A and light in cd/m2, and other readings are passed on as they come.

*on*, *off*, *bits*
	For a state: its two words, where they are not 1 and 0 or on and off; or a list of
	each channel's bit in a hexadecimal word.

And for the device as a whole:

*channels*
	How many it has, from 1; or a range such as *0..7*.

*echo: true*
	It repeats each line before it answers.

*ack*
	The shape of its reply to each command that is no query.

*takes*
	How long switching takes, if it is more than sending the commands.

## hwmon, iio

Sensors that the kernel drives. *chip* is what the chip's _name_ file holds, or its folder.
*read* gives each reading's channel, or *{channel:* _NAME_*, scale:* _N_*}* behind a divider. The
kernel's units, scales and offsets are applied. hwmon has _temp_, _in_, _curr_, _power_ and
_humidity_; IIO has temperature, voltage, current, power, relative humidity and pressure.

```
room: {driver: hwmon, chip: lm75, read: {ambient: temp1}}
adc:  {driver: iio, chip: ads1015, read: {vbl: {channel: in_voltage0, scale: 11}}}
```

## command

Anything that another program can work. Each of these is a list of words, run without
a shell; a status other than 0 is a fault.

*on*, *off*
	Switch it. *{channel}* stands for the signal's channel. The program must leave
	the output as it is when it ends, which *gpioset* does not: use *gpio*.

*state*
	Prints *1*, *0*, *on* or *off*, for the read-back.

*set-volts*, *set-amps*, *get-volts*, *get-amps*
	As for *text*. The last two print one figure.

*read*
	Prints lines such as *ambient=23.5C* or *volts=5.02*, the same names every time. The
	panel is not watched while it runs.

*light*, *zero*
	*light* prints *luminance=* in cd/m2, and may print *x=* and *y=*. The device is then the
	rig's light meter.

*show*
	Takes a binary PPM on standard input, and ends once it is showing. The device is
	then the rig's display. *mode* is its video mode, and *{modeline}* in *on* or *show*
	stands for that mode's figures.

*move*
	Moves the probe to *{point}*, at *{x}* and *{y}* from 0 to 1, or *{x-mm}* and *{y-mm}*,
	from the top left. The device is then the rig's positioner.

*takes*, *timeout*
	How long *on* and *off* take (10 ms), which plans are rehearsed against, and when a
	program is ended (5 s; 60 s with *move* or *light*).

```
relay: {driver: command, on: [./relay, "{channel}", on], off: [./relay, "{channel}", off]}
room:  {driver: command, read: [./thermometer]}
stage: {driver: command, move: [./move-probe, "{x-mm}", "{y-mm}"]}
```

# OTHER INSTRUMENTS

These are not bound to signals. A rig has at most one display, light meter, positioner,
Vcom chip and DDC bus.

## ddc

The EDID memory, usually at *address: 0x50*.

## ca-410

A Konica Minolta CA-410 probe, at 38400 7E2 with RTS/CTS. It is asked for its unit, and
foot-lamberts are converted. For flicker, set it to the FMA method. Like the next two, it is
given a second to enter remote mode.

## ca-210, ca-310

Konica Minolta's earlier analysers, on the same line settings, with FMA flicker. Give
*unit: fL* if the meter is set to that, since it is not asked. The operator is told to
turn the probe to its zero position.

## bm-7a

A Topcon BM-7A or BM-7AC in the BM-7A output format. *baud* and *framing* must be given.

## pr-655, pr-670

Photo Research spectroradiometers. English units are converted.

## spotread

Any instrument of ArgyllCMS. *run* is the program and its options, such as
*[spotread, -y, l]*; *-e -O*, and after zeroing *-N*, are added. A failed calibration or a
misread is a fault, whatever its exit status.

For every meter, an error code, a reading out of range and no light at all are faults,
never readings.

## mcp4725, ad5259

Vcom calibrators of 12 and 8 bits. *min* and *max* narrow the codes that may be set or
tried; use them to keep Vcom within what the cell can bear.

## vcom-register

Any other Vcom chip that keeps its code in one register, with *min* and *max* as above.
The BUF16821 has no driver of its own, since its bits could not be confirmed.

*register*, *bytes*
	The register, and its width: 1 (the default) or 2, high byte first.

*bits*, *shift*, *set-bits*
	The code's width, its lowest bit (0), and other bits to set in a volatile write.

*store*
	*{register:* _N_*, set-bits:* _N_*, wait:* _TIME_*}*: the non-volatile write, for *--commit*.
	When both writes go to one register, only the live code can be read back.

```
vcom: {driver: vcom-register, bus: 1, address: 0x4f, register: 0x02, bits: 7,
       store: {register: 0x03, wait: 100 ms}}
```

Take these figures from the chip's datasheet. If the volatile write is really the
non-volatile one, a single tuning can use up the chip's life.

# SEE ALSO

*panel-rig*(1), *panel-spec*(5), *panel-plan*(5)
