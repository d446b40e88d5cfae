# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "HSD101PWW2"
compatible: "hannstar,hsd101pww2"
description: "10.1\" hannstar,hsd101pww2 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 136 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 64.3, typ: 71.1, max: 82, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {min: 1340, typ: 1440, max: 1961}
  hfront:  {min: 1, typ: 1, max: 10}
  hsync:   {min: 58, typ: 158, max: 661}
  hback:   {min: 1, typ: 1, max: 10}
  vtotal:  {min: 803, typ: 823, max: 1023}
  vfront:  {min: 1, typ: 1, max: 10}
  vsync:   {min: 1, typ: 21, max: 203}
  vback:   {min: 1, typ: 1, max: 10}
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
  flags: [DE_HIGH]
