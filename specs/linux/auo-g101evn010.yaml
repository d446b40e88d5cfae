# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G101EVN010"
compatible: "auo,g101evn010"
description: "10.0\" auo,g101evn010 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 216 mm, active-height: 135 mm}
lvds:
  links: 1
  mapping: jeida-18
  bpc: 6
  de-active: high
timing:
  clock:   {min: 64, typ: 68.93, max: 85, unit: MHz}
  refresh: {typ: 52.57, unit: Hz}
  htotal:  {min: 1336, typ: 1576, max: 2559}
  hfront:  {min: 8, typ: 64, max: 256}
  hsync:   {min: 40, typ: 168, max: 767}
  hback:   {min: 8, typ: 64, max: 256}
  vtotal:  {min: 816, typ: 832, max: 1223}
  vfront:  {min: 4, typ: 8, max: 100}
  vsync:   {min: 8, typ: 16, max: 223}
  vback:   {min: 4, typ: 8, max: 100}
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
