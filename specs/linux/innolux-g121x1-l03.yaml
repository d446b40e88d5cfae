# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G121X1-L03"
compatible: "innolux,g121x1-l03"
description: "12.1\" innolux,g121x1-l03 from Linux 6.12.122"
basis: driver
resolution: {width: 1024, height: 768}
general: {active-width: 246 mm, active-height: 185 mm}
lvds:
  links: 1
  mapping: jeida-18
  bpc: 6
  hsync-active: low
  vsync-active: low
  de-active: high
timing:
  clock:   {min: 57.5, typ: 64.9, max: 74.4, unit: MHz}
  refresh: {typ: 59.91, unit: Hz}
  htotal:  {min: 1240, typ: 1344, max: 1464}
  hfront:  {min: 90, typ: 140, max: 190}
  hsync:   {min: 36, typ: 40, max: 60}
  hback:   {min: 90, typ: 140, max: 190}
  vtotal:  {min: 774, typ: 806, max: 848}
  vfront:  {min: 2, typ: 15, max: 30}
  vsync:   {min: 2, typ: 8, max: 20}
  vback:   {min: 2, typ: 15, max: 30}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 200, unit: ms}
    backlight-to-signal-off: {min: 400, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 200, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  flags: [HSYNC_LOW, VSYNC_LOW]
  delays: {enable: 200 ms, disable: 400 ms, unprepare: 200 ms}
