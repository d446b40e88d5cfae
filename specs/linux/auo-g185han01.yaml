# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G185HAN01"
compatible: "auo,g185han01"
description: "18.5\" auo,g185han01 from Linux 6.12.122"
basis: driver
resolution: {width: 1920, height: 1080}
general: {active-width: 409 mm, active-height: 230 mm}
lvds:
  links: 2
  mapping: vesa-24
  bpc: 8
timing:  # the clock and the horizontal figures are per link
  clock:   {min: 60, typ: 72, max: 87.5, unit: MHz}
  refresh: {typ: 60.16, unit: Hz}
  htotal:  {min: 1000, typ: 1088, max: 1120}
  hfront:  {min: 18, typ: 60, max: 74}
  hsync:   {min: 10, typ: 24, max: 32}
  hback:   {min: 12, typ: 44, max: 54}
  vtotal:  {min: 1090, typ: 1100, max: 1160}
  vfront:  {min: 6, typ: 10, max: 40}
  vsync:   {min: 2, typ: 5, max: 20}
  vback:   {min: 2, typ: 5, max: 20}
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
