#!/bin/sh
# Runs in the guest. gpio-mockup shows its lines in debugfs; the kernel's lm75 and mlx90614 drivers read i2c-stub.
export PANEL=/panel.yaml PANEL_RIG=/rig.yaml NO_COLOR=1
mount -t debugfs none /sys/kernel/debug

cat >/bin/levels <<'SCRIPT'
#!/applets/sh
cd /sys/kernel/debug/gpio-mockup/gpiochip0 && echo "$1: $(cat 0 1 2 3 | xargs)"
SCRIPT
chmod +x /bin/levels

# rig CHANNEL OF THE BACKLIGHT
rig() {
  cat >/rig.yaml <<YAML
format: 1
devices:
  pins: {driver: gpio, chip: /dev/gpiochip0}
signals:
  vcc:       {device: pins, channel: 0}
  signal:    {device: pins, channel: gpio-mockup-A-1}
  backlight: {device: pins, channel: $1, active: low}
YAML
}

# The pull-up that an active-low line needs.
echo 1 >/sys/kernel/debug/gpio-mockup/gpiochip0/2
rig 2
panel-rig check; levels "checked with $?"
panel-rig with -o /log -- levels lit; levels "ended with $?"
echo "order: $(awk '$4 ~ /^o(n|ff)$/ { print $3, $4 }' /log | xargs)"
panel-rig run on.plan; levels "left on with $?"

sed 's/channel: gpio-mockup-A-1/channel: 1/; s/channel: 0/channel: 5/; s/channel: 2/channel: 6/' /rig.yaml >/other.yaml
panel-rig with -- sh -c 'panel-rig --rig /other.yaml with -- true; levels "taken with $?"'
rig nameless
panel-rig with -- true; levels "unknown name with $?"
rig 8
panel-rig with -- true; levels "past the end with $?"

# An SMBus word has its bytes the other way round. An LM75's 0x1980 is 25.5 C; an MLX90614 counts 0.02 K.
bus=$(/bin/i2cdetect -l | awk '/stub/ { print substr($1, 5) }')
/bin/i2cset -y "$bus" 0x48 0 0x8019 w
/bin/i2cset -y "$bus" 0x5a 7 0x3c00 w
echo lm75 0x48 >"/sys/bus/i2c/devices/i2c-$bus/new_device"
echo mlx90614 0x5a >"/sys/bus/i2c/devices/i2c-$bus/new_device"
cat >/rig.yaml <<YAML
format: 1
devices:
  room:  {driver: hwmon, chip: lm75, read: {ambient: temp1}}
  glass: {driver: iio, chip: mlx90614, read: {surface: in_temp_object}}
YAML
echo "read: $(panel-rig read | xargs)"
