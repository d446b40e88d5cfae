#!/bin/sh
# Runs in the guest. The second serial port is QEMU's own monitor, so the guest can ask for a screen dump.
export PANEL=/panel.yaml PANEL_RIG=/rig.yaml NO_COLOR=1

rig() {
  cat >/rig.yaml <<YAML
format: 1
devices:
  video: {driver: kms, card: /dev/dri/card0, takes: 100 ms$1}
  relay: {driver: command, on: [look, "on{channel}"], off: [look, "off{channel}"], takes: 1 s}
signals:
  vcc:       {device: relay, channel: 1}
  signal:    {device: video}
  backlight: unswitched
YAML
}

cat >/bin/look <<'SCRIPT'
#!/applets/sh
case $1 in on? | off?) ;; *) printf '\nscreendump %s.ppm\n' "$1" >/dev/ttyS1; sleep 1 ;; esac
echo "$1: $(grep -E '^.(active=|mode:)' /sys/kernel/debug/dri/0/state | tr -d '\t"' | xargs)" >/dev/console
SCRIPT
chmod +x /bin/look
mount -t debugfs none /sys/kernel/debug
stty -F /dev/ttyS1 raw -echo

rig
if [ -e /dev/fb0 ]; then
  panel-rig with -- true; echo "with a console: $?"
  rig ", console: allow"
  panel-rig with -- true; echo "allowed: $?"
  exit
fi

panel-rig check
look checked
panel-rig with -- sh -c 'look started; panel-rig show diagnose; look diagnose
                         panel-pattern walking-ones | panel-rig show -; look piped'
echo "shown: $?"
look ended

# shellcheck disable=SC2016  # the child's parent is panel-rig
panel-rig with -- sh -c 'look doomed; kill -KILL $PPID'
look killed
panel-rig off

rig ", mode: 'Modeline fast 297 1920 2008 2052 2200 1080 1084 1089 1125'"
panel-rig with -- true; echo "illegal mode: $?"
rig ", connector: LVDS-1"
panel-rig with -- true; echo "wrong connector: $?"

printf 'format: 1\ndevices:\n  video: {driver: kms, card: /dev/dri/card0}\n' >/rig.yaml
panel-rig show bars 2>/tmp/said &
until grep -q showing /tmp/said || ! kill -0 $!; do sleep 0.2; done
look alone
kill $!
wait
