# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "TIAN-G07017-01"
compatible: "topland,tian-g07017-01"
description: "6.9\" topland,tian-g07017-01 from Linux 7.1-rc4"
basis: driver
resolution: {width: 1024, height: 600}
general: {active-width: 154 mm, active-height: 86 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 44.9, typ: 51.2, max: 63, unit: MHz}
  refresh: {typ: 59.85, unit: Hz}
  htotal:  {min: 1201, typ: 1345, max: 1540}
  hfront:  {min: 16, typ: 160, max: 216}
  hsync:   {min: 1, typ: 1, max: 140}
  hback:   {typ: 160}
  vtotal:  {min: 625, typ: 636, max: 770}
  vfront:  {min: 1, typ: 12, max: 127}
  vsync:   {min: 1, typ: 1, max: 20}
  vback:   {typ: 23}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 1, unit: ms}
    signal-to-backlight: {min: 100, unit: ms}
    backlight-to-signal-off: {min: 84, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 50, unit: ms}
driver:
  source: "Linux 7.1-rc4, panel-simple.c"
  mode: ranges
  delays: {prepare: 1 ms, enable: 100 ms, disable: 84 ms, unprepare: 50 ms}
