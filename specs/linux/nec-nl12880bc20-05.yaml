# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "NL12880BC20-05"
compatible: "nec,nl12880bc20-05"
description: "12.1\" nec,nl12880bc20-05 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 261 mm, active-height: 163 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
timing:
  clock:   {min: 67, typ: 71, max: 75, unit: MHz}
  refresh: {typ: 59.91, unit: Hz}
  htotal:  {min: 1290, typ: 1440, max: 1440}
  hfront:  {min: 2, typ: 30, max: 30}
  hsync:   {min: 2, typ: 30, max: 30}
  hback:   {min: 6, typ: 100, max: 100}
  vtotal:  {typ: 823}
  vfront:  {typ: 5}
  vsync:   {typ: 7}
  vback:   {typ: 11}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 50, unit: ms}
    backlight-to-signal-off: {min: 50, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  delays: {enable: 50 ms, disable: 50 ms}
