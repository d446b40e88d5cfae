# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "AC69T88A"
compatible: "microchip,ac69t88a"
description: "5.0\" microchip,ac69t88a from Linux 6.12.122"
basis: driver
resolution: {width: 800, height: 480}
general: {active-width: 108 mm, active-height: 65 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: jeida-24
  bpc: 8
  de-active: high
timing:
  clock:   {typ: 25, unit: MHz}
  refresh: {typ: 52.64, unit: Hz}
  htotal:  {typ: 933}
  hfront:  {typ: 88}
  hsync:   {typ: 5}
  hback:   {typ: 40}
  vtotal:  {typ: 509}
  vfront:  {typ: 23}
  vsync:   {typ: 5}
  vback:   {typ: 1}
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
