#!/usr/bin/env bats
# The gpio device on the kernel's gpio-mockup, and the hwmon and iio devices on two of its sensor drivers.
load vm

setup_file() {
  cd "$BATS_FILE_TMPDIR" || return
  fetch_kernel
  build_gpio_mockup
  add_program panel-rig i2cdetect i2cset
  add_panel
  add_module mockup gpio_mockup_ranges=-1,8 gpio_mockup_named_lines=1
  add_module i2c-dev
  add_module i2c-stub chip_addr=0x48,0x5a
  add_module lm75
  add_module mlx90614
  power-seq-plan -p guest/panel.yaml on >guest/on.plan
  boot "$BATS_TEST_DIRNAME/gpio-guest.sh" >console
}

@test "check names the chip and takes no line" {
  printed "gpio-mockup-A), 8 lines" "checked with 0: 0 0 1 0"
}

@test "lines go by number and by name, with their polarity, in order" {
  printed "lit: 1 1 0 0" "ended with 0: 0 0 1 0" "order: vcc on signal on backlight on backlight off signal off vcc off"
}

@test "a plan that would leave the panel to lines that nobody holds is refused" {
  printed "would drop vcc as soon as this command ends" "left on with 2: 0 0 1 0"
}

@test "a line that is taken or is not there stops the run before it starts" {
  printed "line 1 is in use by 'panel-rig'" "taken with 3: 1 1 0 0"
  printed "has no line 'nameless'" "unknown name with 3: 0 0 1 0" "has no line 8" "past the end with 3: 0 0 1 0"
}

@test "hwmon and IIO chips are found by name, and read in their own units" {
  printed "read: ambient=25.5C surface=34.05C"
}
