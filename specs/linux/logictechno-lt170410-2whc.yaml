# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "LT170410-2WHC"
compatible: "logictechno,lt170410-2whc"
description: "10.1\" logictechno,lt170410-2whc from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 136 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  hsync-active: low
  vsync-active: low
  de-active: high
  pixelclk-active: high
timing:
  clock:   {min: 68.9, typ: 71.1, max: 73.4, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {min: 1341, typ: 1440, max: 1469}
  hfront:  {min: 23, typ: 60, max: 71}
  hsync:   {min: 15, typ: 40, max: 47}
  hback:   {min: 23, typ: 60, max: 71}
  vtotal:  {min: 816, typ: 823, max: 832}
  vfront:  {min: 5, typ: 7, max: 10}
  vsync:   {min: 6, typ: 9, max: 12}
  vback:   {min: 5, typ: 7, max: 10}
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
  flags: [HSYNC_LOW, VSYNC_LOW, DE_HIGH, PIXDATA_POSEDGE, SYNC_POSEDGE]
