# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G121I1-L01"
compatible: "innolux,g121i1-l01"
description: "12.1\" innolux,g121i1-l01 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 261 mm, active-height: 163 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: jeida-18
  bpc: 6
timing:
  clock:   {min: 67.45, typ: 71, max: 74.55, unit: MHz}
  refresh: {typ: 59.91, unit: Hz}
  htotal:  {min: 1360, typ: 1440, max: 1600}
  hfront:  {min: 40, typ: 80, max: 160}
  hsync:   {typ: 1}
  hback:   {min: 39, typ: 79, max: 159}
  vtotal:  {min: 810, typ: 823, max: 1000}
  vfront:  {min: 5, typ: 11, max: 100}
  vsync:   {typ: 1}
  vback:   {min: 4, typ: 11, max: 99}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 200, unit: ms}
    backlight-to-signal-off: {min: 20, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  delays: {enable: 200 ms, disable: 20 ms}
