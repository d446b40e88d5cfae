#!/bin/sh
# Runs in the guest. i2c-stub gives an SMBus-only adapter with blank chips; i2c-tools sets and reads them.
export PANEL=/panel.yaml PANEL_RIG=/rig.yaml
bus=$(/bin/i2cdetect -l | awk '/stub/ { print substr($1, 5) }')
put() { /bin/i2cset -y "$bus" "$@"; }
get() { for register in $2; do /bin/i2cget -y "$bus" "$1" "$register"; done | xargs; }
pins() { echo "$1: pca9555 $(get 0x20 '2 6 3 7') mcp23017 $(get 0x21 '0x15 1') pca9685 $(get 0x41 '0 0xfe 0x0c 0x0d')"; }

cat >rig.yaml <<YAML
format: 1
devices:
  a:      {driver: pca9555, bus: $bus, address: 0x20}
  b:      {driver: mcp23017, bus: /dev/i2c-$bus, address: 0x21}
  dimmer: {driver: pca9685, bus: $bus, address: 0x41}
  sensor: {driver: ina226, bus: $bus, address: 0x40, shunt: 10 mohm}
  ddc:    {driver: ddc, bus: $bus, address: 0x50}
  vcom:   {driver: ad5259, bus: $bus, address: 0x18}
signals:
  vcc:       {device: a, channel: 0, sense: sensor}
  signal:    {device: b, channel: 9, active: low}
  backlight: {device: dimmer, channel: 1, frequency: 160 Hz, duty: 50%}
YAML

# As after reset, except that someone else drives pin 7 of the PCA9555 low.
put 0x20 2 0x7f; put 0x20 6 0x7f; put 0x20 3 0xff; put 0x20 7 0xff
put 0x21 1 0xff
put 0x41 0 0x11; put 0x41 0xfe 0x1e; put 0x41 0x0d 0x10
# An SMBus word has its bytes the other way round. 0x07d0 is 5 mV, and 0x0fa0 is 5 V.
put 0x40 0 0x2741 w; put 0x40 0xfe 0x4954 w; put 0x40 1 0xd007 w; put 0x40 2 0xa00f w
for offset in 0 32 64 96; do
  # shellcheck disable=SC2046  # a word for each byte
  put 0x50 "$offset" $(od -An -v -tu1 -j "$offset" -N 32 edid.bin) i
done

panel-rig check -q; echo "check: $?"
pins checked
panel-rig run on.plan >/dev/null; pins on
echo "read: $(panel-rig read | xargs)"
panel-rig off >/dev/null; pins off
panel-rig edid | cmp - edid.bin; echo "edid: $?"
panel-rig vcom -q set 0x80; echo "vcom: $(get 0x18 '0 0x20')"
panel-rig vcom -q set 0x81 --commit; echo "committed: $(get 0x18 '0 0x20')"

put 0x40 1 0x204e w
panel-rig run on.plan >/dev/null; pins "tripped with $?"

sed -i s/0x21/0x22/ rig.yaml
panel-rig run on.plan; pins "absent with $?"
echo dummy 0x20 >"/sys/bus/i2c/devices/i2c-$bus/new_device"
panel-rig run on.plan
