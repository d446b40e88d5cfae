# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "HSD156JUW2"
compatible: "hannstar,hsd156juw2"
description: "15.5\" hannstar,hsd156juw2 from Linux 7.1-rc4"
basis: driver
resolution: {width: 1920, height: 1080}
general: {active-width: 344 mm, active-height: 194 mm}
lvds:
  links: 2
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:  # the clock and the horizontal figures are per link
  clock:   {min: 33, typ: 36.4, max: 40.25, unit: MHz}
  refresh: {typ: 31.75, unit: Hz}
  htotal:  {min: 1005, typ: 1020, max: 1035}
  hfront:  {min: 10, typ: 15, max: 15}
  hsync:   {min: 25, typ: 30, max: 45}
  hback:   {min: 10, typ: 15, max: 15}
  vtotal:  {min: 1085, typ: 1124, max: 1168}
  vfront:  {min: 1, typ: 2, max: 4}
  vsync:   {min: 3, typ: 40, max: 80}
  vback:   {min: 1, typ: 2, max: 4}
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
  flags: [DE_HIGH]
errata:
  driver-rate: "In the driver, the typical mode runs at 31.8 Hz, so its clock may be that of one link."
