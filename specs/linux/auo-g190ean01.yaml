# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G190EAN01"
compatible: "auo,g190ean01"
description: "19.0\" auo,g190ean01 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 1024}
general: {active-width: 376 mm, active-height: 301 mm}
lvds:
  links: 2
  mapping: vesa-24
  bpc: 8
timing:  # the clock and the horizontal figures are per link
  clock:   {min: 45, typ: 54, max: 67.5, unit: MHz}
  refresh: {typ: 60.02, unit: Hz}
  htotal:  {min: 780, typ: 844, max: 2047}
  hfront:  {min: 63, typ: 92, max: 633}
  hsync:   {min: 35, typ: 51, max: 352}
  hback:   {min: 42, typ: 61, max: 422}
  vtotal:  {min: 1032, typ: 1066, max: 1150}
  vfront:  {min: 4, typ: 26, max: 76}
  vsync:   {min: 2, typ: 8, max: 25}
  vback:   {min: 2, typ: 8, max: 25}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 30, unit: ms}
    signal-to-backlight: {min: 200, unit: ms}
    backlight-to-signal-off: {min: 110, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  delays: {prepare: 30 ms, enable: 200 ms, disable: 110 ms, unprepare: 1000 ms}
