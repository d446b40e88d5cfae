# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G156XTN01"
compatible: "auo,g156xtn01"
description: "15.5\" auo,g156xtn01 from Linux 6.12.122"
basis: driver
resolution: {width: 1366, height: 768}
general: {active-width: 344 mm, active-height: 194 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
timing:
  clock:   {typ: 76, unit: MHz}
  refresh: {typ: 60.44, unit: Hz}
  htotal:  {typ: 1560}
  hfront:  {typ: 33}
  hsync:   {typ: 67}
  hback:   {typ: 94}
  vtotal:  {typ: 806}
  vfront:  {typ: 4}
  vsync:   {typ: 4}
  vback:   {typ: 30}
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
