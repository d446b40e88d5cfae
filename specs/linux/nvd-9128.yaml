# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "9128"
compatible: "nvd,9128"
description: "7.1\" nvd,9128 from Linux 6.12.122"
basis: driver
resolution: {width: 800, height: 480}
general: {active-width: 156 mm, active-height: 88 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
timing:
  clock:   {typ: 29.5, unit: MHz}
  refresh: {typ: 53.14, unit: Hz}
  htotal:  {typ: 1028}
  hfront:  {typ: 130}
  hsync:   {typ: 98}
  hback:   {typ: 0}
  vtotal:  {typ: 540}
  vfront:  {typ: 10}
  vsync:   {typ: 50}
  vback:   {typ: 0}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 200, unit: ms, basis: assumed}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: fixed
