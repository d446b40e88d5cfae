#!/usr/bin/env bats
# The kms device on the kernel's bochs driver, with QEMU's screen dump as the witness.
load vm

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  fetch_kernel
  add_program panel-rig panel-pattern
  add_panel
  add_module drm_kms_helper fbdev_emulation=0
  add_module bochs
  # One end of a pair of named pipes is the guest's second serial port, and the other is the monitor.
  mkfifo port.in port.out
  ln -s port.in monitor.out
  ln -s port.out monitor.in
  local screen=(-device "VGA,vgamem_mb=64" -serial pipe:port -monitor pipe:monitor)
  boot "$BATS_TEST_DIRNAME/kms-guest.sh" "${screen[@]}" >console
  sed -i s/fbdev_emulation=0// guest/modules/load
  boot "$BATS_TEST_DIRNAME/kms-guest.sh" "${screen[@]}" >>console
}

# dump_is NAME PATTERN
dump_is() { panel-pattern -p m236hgj "$2" | cmp - "$BATS_FILE_TMPDIR/$1.ppm"; }

@test "check names the output and leaves it dark" {
  printed "Virtual-1 of bochs" "checked: active=0"
}

@test "the video starts black, in the datasheet's typical mode" {
  printed "started: active=1 mode: 1920x1080@60: 60 148500 1920 "
  dump_is started black
}

@test "a screen dump equals the pattern, by name and from standard input" {
  printed "shown: 0"
  dump_is diagnose diagnose
  dump_is piped walking-ones
}

@test "there is no video as Vcc comes and goes" {
  printed "on1: active=0" "off1: active=0"
  run -1 grep -E '^o(n|ff)1: active=1' <(sed '/^with a console/,$d' "$BATS_FILE_TMPDIR/console")
}

@test "a display that is no signal starts with its first picture" {
  dump_is alone bars
}

@test "the video stops at the end, and on this driver when panel-rig is killed" {
  printed "ended: active=0" "doomed: active=1" "killed: active=0"
}

@test "an illegal mode or an unknown connector stops the run before it starts" {
  printed "is not legal for QUICK-1" "illegal mode: 2" "set 'connector' to one of: Virtual-1" "wrong connector: 3"
}

@test "a card whose console would come back is refused as the signal" {
  printed "fbdev_emulation=0" "with a console: 2" "allowed: 0"
}
