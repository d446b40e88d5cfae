# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "HSD100PXN1"
compatible: "hannstar,hsd100pxn1"
description: "10.0\" hannstar,hsd100pxn1 from Linux 6.12.122"
basis: driver
resolution: {width: 1024, height: 768}
general: {active-width: 203 mm, active-height: 152 mm}
lvds:
  links: 1
  mapping: jeida-18
  bpc: 6
  de-active: high
timing:
  clock:   {min: 55, typ: 65, max: 75, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {min: 1304, typ: 1344, max: 1384}
  hfront:  {typ: 40}
  hsync:   {min: 20, typ: 60, max: 100}
  hback:   {typ: 220}
  vtotal:  {typ: 806}
  vfront:  {typ: 7}
  vsync:   {typ: 10}
  vback:   {typ: 21}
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
