# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G101ICE-L01"
compatible: "innolux,g101ice-l01"
description: "10.1\" innolux,g101ice-l01 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 135 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 60.4, typ: 71.1, max: 74.7, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {min: 1362, typ: 1440, max: 1480}
  hfront:  {min: 30, typ: 60, max: 70}
  hsync:   {min: 22, typ: 40, max: 60}
  hback:   {min: 30, typ: 60, max: 70}
  vtotal:  {min: 810, typ: 823, max: 840}
  vfront:  {min: 3, typ: 8, max: 14}
  vsync:   {min: 4, typ: 7, max: 12}
  vback:   {min: 3, typ: 8, max: 14}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 200, unit: ms}
    backlight-to-signal-off: {min: 200, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  flags: [DE_HIGH]
  delays: {enable: 200 ms, disable: 200 ms}
