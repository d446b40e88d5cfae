# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G133HAN01"
compatible: "auo,g133han01"
description: "13.2\" auo,g133han01 from Linux 6.12.122"
basis: driver
resolution: {width: 1920, height: 1080}
general: {active-width: 293 mm, active-height: 165 mm}
lvds:
  links: 2
  mapping: jeida-24
  bpc: 8
timing:  # the clock and the horizontal figures are per link
  clock:   {min: 67, typ: 70.6, max: 74.5, unit: MHz}
  refresh: {typ: 60.02, unit: Hz}
  htotal:  {min: 1023, typ: 1054, max: 1085}
  hfront:  {min: 19.5, typ: 29, max: 38.5}
  hsync:   {min: 14, typ: 21, max: 28}
  hback:   {min: 29.5, typ: 44, max: 58.5}
  vtotal:  {min: 1092, typ: 1116, max: 1129}
  vfront:  {min: 3, typ: 8, max: 11}
  vsync:   {min: 4, typ: 14, max: 19}
  vback:   {min: 5, typ: 14, max: 19}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 200, unit: ms}
    signal-to-backlight: {min: 50, unit: ms}
    backlight-to-signal-off: {min: 50, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  delays: {prepare: 200 ms, enable: 50 ms, disable: 50 ms, unprepare: 1000 ms}
