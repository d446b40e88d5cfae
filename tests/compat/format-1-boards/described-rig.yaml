format: 1
load: dummy
devices:
  pins: {driver: gpio, chip: 0}
  psu:  {driver: text, port: psu, channels: 0..1, ack: OK, select: "C{channel}", on: O1, off: O0, set-volts: "U{volts:05.2f}",
         state: {send: "S?", reply: "S={} *", bits: [0, 1]}, read: {volts: {send: "U?", unit: mV, scale: 10}}}
  room: {driver: hwmon, chip: lm75, read: {ambient: temp1}}
  adc:  {driver: iio, chip: ./iio, read: {vbl: {channel: in_voltage0, scale: 11}}}
signals:
  vcc: {device: pins, channel: GPIO17, supply: {device: psu, channel: 0}, sense: {device: adc, only: volts}}
  signal: unswitched
  backlight: unswitched
