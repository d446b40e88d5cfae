# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G156HAN04"
compatible: "auo,g156han04"
description: "15.5\" auo,g156han04 from Linux 6.12.122"
basis: driver
resolution: {width: 1920, height: 1080}
general: {active-width: 344 mm, active-height: 194 mm}
lvds:
  links: 2
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:  # the clock and the horizontal figures are per link
  clock:   {min: 68.5, typ: 70.5, max: 73, unit: MHz}
  refresh: {typ: 58.99, unit: Hz}
  htotal:  {min: 1051, typ: 1052, max: 1061.5}
  hfront:  {typ: 30}
  hsync:   {typ: 16}
  hback:   {min: 45, typ: 46, max: 55.5}
  vtotal:  {min: 1124, typ: 1136, max: 1156}
  vfront:  {typ: 12}
  vsync:   {typ: 8}
  vback:   {min: 24, typ: 36, max: 56}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 50, unit: ms}
    signal-to-backlight: {min: 200, unit: ms}
    backlight-to-signal-off: {min: 110, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  delays: {prepare: 50 ms, enable: 200 ms, disable: 110 ms, unprepare: 1000 ms}
