# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "LT089AC29000"
compatible: "toshiba,lt089ac29000"
description: "8.9\" toshiba,lt089ac29000 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 768}
general: {active-width: 194 mm, active-height: 116 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: jeida-24
  de-active: high
timing:
  clock:   {typ: 79.5, unit: MHz}
  refresh: {typ: 59.87, unit: Hz}
  htotal:  {typ: 1664}
  hfront:  {typ: 192}
  hsync:   {typ: 128}
  hback:   {typ: 64}
  vtotal:  {typ: 798}
  vfront:  {typ: 20}
  vsync:   {typ: 7}
  vback:   {typ: 3}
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
