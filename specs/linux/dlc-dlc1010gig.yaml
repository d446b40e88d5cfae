# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "DLC1010GIG"
compatible: "dlc,dlc1010gig"
description: "10.0\" dlc,dlc1010gig from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 216 mm, active-height: 135 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 68.9, typ: 71.1, max: 73.4, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {min: 1410, typ: 1440, max: 1470}
  hfront:  {min: 43, typ: 53, max: 63}
  hsync:   {min: 44, typ: 54, max: 64}
  hback:   {min: 43, typ: 53, max: 63}
  vtotal:  {min: 815, typ: 823, max: 833}
  vfront:  {min: 5, typ: 8, max: 11}
  vsync:   {min: 5, typ: 7, max: 11}
  vback:   {min: 5, typ: 8, max: 11}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 60, unit: ms}
    signal-to-backlight: {min: 150, unit: ms}
    backlight-to-signal-off: {min: 100, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 60, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  flags: [DE_HIGH]
  delays: {prepare: 60 ms, enable: 150 ms, disable: 100 ms, unprepare: 60 ms}
