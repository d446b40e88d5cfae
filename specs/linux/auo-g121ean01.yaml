# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G121EAN01"
compatible: "auo,g121ean01"
description: "12.1\" auo,g121ean01 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 261 mm, active-height: 163 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
timing:
  clock:   {min: 60, typ: 74.4, max: 90, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {min: 1350, typ: 1480, max: 1680}
  hfront:  {min: 20, typ: 50, max: 100}
  hsync:   {min: 30, typ: 100, max: 200}
  hback:   {min: 20, typ: 50, max: 100}
  vtotal:  {min: 808, typ: 838, max: 900}
  vfront:  {min: 2, typ: 10, max: 25}
  vsync:   {min: 4, typ: 18, max: 50}
  vback:   {min: 2, typ: 10, max: 25}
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
  mode: ranges
