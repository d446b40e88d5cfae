# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "TM070JDHG30"
compatible: "tianma,tm070jdhg30"
description: "7.0\" tianma,tm070jdhg30 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 151 mm, active-height: 95 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 62.6, typ: 68.2, max: 78.1, unit: MHz}
  refresh: {typ: 59.93, unit: Hz}
  htotal:  {min: 1301, typ: 1350, max: 1700}
  hfront:  {min: 15, typ: 64, max: 159}
  hsync:   {min: 1, typ: 1, max: 256}
  hback:   {typ: 5}
  vtotal:  {min: 806, typ: 843, max: 1029}
  vfront:  {min: 3, typ: 40, max: 99}
  vsync:   {min: 1, typ: 1, max: 128}
  vback:   {typ: 2}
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
