# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "MI1010Z1T-1CP11"
compatible: "multi-inno,mi1010z1t-1cp11"
description: "12.1\" multi-inno,mi1010z1t-1cp11 from Linux 7.1-rc4"
basis: driver
resolution: {width: 1024, height: 600}
general: {active-width: 260 mm, active-height: 162 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: jeida-18
  bpc: 6
  hsync-active: low
  vsync-active: low
  de-active: high
timing:
  clock:   {min: 40.8, typ: 51.2, max: 67.2, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {min: 1114, typ: 1344, max: 1400}
  hfront:  {min: 30, typ: 110, max: 130}
  hsync:   {min: 30, typ: 100, max: 116}
  hback:   {min: 30, typ: 110, max: 130}
  vtotal:  {min: 610, typ: 635, max: 800}
  vfront:  {min: 4, typ: 13, max: 80}
  vsync:   {min: 2, typ: 9, max: 40}
  vback:   {min: 4, typ: 13, max: 80}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 200, unit: ms, basis: assumed}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 7.1-rc4, panel-simple.c"
  mode: ranges
  flags: [HSYNC_LOW, VSYNC_LOW, DE_HIGH]
