# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "ETML0700Y5DHA"
compatible: "edt,etml0700y5dha"
description: "7.0\" edt,etml0700y5dha from Linux 6.12.122"
basis: driver
resolution: {width: 1024, height: 600}
general: {active-width: 155 mm, active-height: 86 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  hsync-active: low
  vsync-active: low
  de-active: high
timing:
  clock:   {min: 40.8, typ: 51.2, max: 67.2, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {min: 1114, typ: 1344, max: 1400}
  hfront:  {min: 30, typ: 106, max: 125}
  hsync:   {min: 30, typ: 108, max: 126}
  hback:   {min: 30, typ: 106, max: 125}
  vtotal:  {min: 610, typ: 635, max: 800}
  vfront:  {min: 3, typ: 12, max: 67}
  vsync:   {min: 4, typ: 11, max: 66}
  vback:   {min: 3, typ: 12, max: 67}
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
  flags: [HSYNC_LOW, VSYNC_LOW, DE_HIGH]
