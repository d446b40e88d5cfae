# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "MI1010AIT-1CP"
compatible: "multi-inno,mi1010ait-1cp"
description: "10.1\" multi-inno,mi1010ait-1cp from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 136 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
  hsync-active: low
  vsync-active: low
  de-active: high
timing:
  clock:   {min: 68.9, typ: 70, max: 73.4, unit: MHz}
  refresh: {typ: 60.1, unit: Hz}
  htotal:  {min: 1350, typ: 1410, max: 1470}
  hfront:  {min: 30, typ: 60, max: 71}
  hsync:   {min: 10, typ: 10, max: 48}
  hback:   {min: 30, typ: 60, max: 71}
  vtotal:  {min: 815, typ: 826, max: 833}
  vfront:  {min: 5, typ: 10, max: 10}
  vsync:   {min: 5, typ: 6, max: 13}
  vback:   {min: 5, typ: 10, max: 10}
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
  flags: [HSYNC_LOW, VSYNC_LOW, DE_HIGH]
  delays: {enable: 50 ms, disable: 50 ms}
