# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "BP101WX1-100"
compatible: "boe,bp101wx1-100"
description: "10.1\" boe,bp101wx1-100 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 136 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: jeida-24
  bpc: 8
  de-active: high
timing:
  clock:   {typ: 78.945, unit: MHz}
  refresh: {typ: 71.98, unit: Hz}
  htotal:  {typ: 1344}
  hfront:  {typ: 0}
  hsync:   {typ: 2}
  hback:   {typ: 62}
  vtotal:  {typ: 816}
  vfront:  {typ: 8}
  vsync:   {typ: 2}
  vback:   {typ: 6}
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
  mode: fixed
  delays: {enable: 50 ms, disable: 50 ms}
