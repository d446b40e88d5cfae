# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "RFF500F-AWH-DNN"
compatible: "raystar,rff500f-awh-dnn"
description: "5.0\" raystar,rff500f-awh-dnn from Linux 7.1-rc4"
basis: driver
resolution: {width: 800, height: 480}
general: {active-width: 108 mm, active-height: 65 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
timing:
  clock:   {min: 23, typ: 25, max: 27, unit: MHz}
  refresh: {typ: 60.98, unit: Hz}
  htotal:  {min: 810, typ: 820, max: 904}
  hfront:  {min: 4, typ: 8, max: 48}
  hsync:   {min: 2, typ: 4, max: 8}
  hback:   {min: 4, typ: 8, max: 48}
  vtotal:  {min: 490, typ: 500, max: 512}
  vfront:  {min: 4, typ: 8, max: 12}
  vsync:   {min: 2, typ: 4, max: 8}
  vback:   {min: 4, typ: 8, max: 12}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 200, unit: ms, basis: assumed}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 7.1-rc4, panel-simple.c"
  mode: ranges
