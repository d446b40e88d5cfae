#!/usr/bin/env bats
# panel-rig's I2C back end against the kernel's i2c-dev, read back with i2cget.
load vm

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  fetch_kernel
  add_program panel-rig i2cdetect i2cget i2cset
  add_module i2c-dev
  add_module i2c-stub chip_addr=0x18,0x20,0x21,0x40,0x41,0x50
  add_panel
  power-seq-plan -p guest/panel.yaml on >guest/on.plan
  panel-mode-gen -p m236hgj --to edid >guest/edid.bin
  boot "$BATS_TEST_DIRNAME/i2c-guest.sh" >console
}

OFF="pca9555 0x7e 0x7e 0xff 0xff mcp23017 0x02 0xfd pca9685 0x01 0x25 0x00 0x10"

@test "check finds every chip and changes nothing" {
  printed "check: 0" "checked: pca9555 0x7f 0x7f 0xff 0xff mcp23017 0x00 0xff pca9685 0x11 0x1e 0x00 0x10"
}

@test "a plan sets only its own pins, with their polarity, and off clears them" {
  printed "on: pca9555 0x7f 0x7e 0xff 0xff mcp23017 0x00 0xfd pca9685 0x01 0x25 0x00 0x08" "off: $OFF"
}

@test "a sensor's words are read high byte first, and over-current powers down" {
  printed "read: vcc=5V current=0.5A" "over-current: vcc draws 5 A" "tripped with 3: $OFF"
}

@test "an EDID is read through an SMBus-only adapter" {
  printed "edid: 0"
}

@test "Vcom reaches the EEPROM's register only with --commit" {
  printed "vcom: 0x80 0x00" "committed: 0x81 0x81"
}

@test "a chip that is absent, or that a kernel driver holds, stops the run before it starts" {
  printed "nothing answers at 0x22" "absent with 3: $OFF" "a kernel driver holds that address"
}
