# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "CH101OLHLWH-002"
compatible: "chefree,ch101olhlwh-002"
description: "10.1\" chefree,ch101olhlwh-002 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 135 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 68.9, typ: 71.1, max: 73.4, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {min: 1410, typ: 1440, max: 1470}
  hfront:  {min: 65, typ: 80, max: 95}
  hsync:   {typ: 1}
  hback:   {min: 64, typ: 79, max: 94}
  vtotal:  {min: 815, typ: 823, max: 829}
  vfront:  {min: 7, typ: 11, max: 14}
  vsync:   {typ: 1}
  vback:   {min: 7, typ: 11, max: 14}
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
