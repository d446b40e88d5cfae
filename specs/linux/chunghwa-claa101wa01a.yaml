# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "CLAA101WA01A"
compatible: "chunghwa,claa101wa01a"
description: "9.9\" chunghwa,claa101wa01a from Linux 6.12.122"
basis: driver
resolution: {width: 1366, height: 768}
general: {active-width: 220 mm, active-height: 120 mm}
lvds:
  links: 1
  mapping: jeida-18
  bpc: 6
  de-active: high
timing:
  clock:   {typ: 72.07, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {typ: 1540}
  hfront:  {typ: 58}
  hsync:   {typ: 58}
  hback:   {typ: 58}
  vtotal:  {typ: 780}
  vfront:  {typ: 4}
  vsync:   {typ: 4}
  vback:   {typ: 4}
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
