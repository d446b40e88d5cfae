# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "DLC0700YZG-1"
compatible: "dlc,dlc0700yzg-1"
description: "6.9\" dlc,dlc0700yzg-1 from Linux 6.12.122"
basis: driver
resolution: {width: 1024, height: 600}
general: {active-width: 154 mm, active-height: 86 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: jeida-18
  bpc: 6
  de-active: high
timing:
  clock:   {min: 45, typ: 51.2, max: 57, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {min: 1324, typ: 1344, max: 1364}
  hfront:  {min: 100, typ: 106, max: 113}
  hsync:   {min: 100, typ: 108, max: 114}
  hback:   {min: 100, typ: 106, max: 113}
  vtotal:  {min: 625, typ: 635, max: 645}
  vfront:  {min: 8, typ: 11, max: 15}
  vsync:   {min: 9, typ: 13, max: 15}
  vback:   {min: 8, typ: 11, max: 15}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 30, unit: ms}
    signal-to-backlight: {min: 200, unit: ms}
    backlight-to-signal-off: {min: 200, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  flags: [DE_HIGH]
  delays: {prepare: 30 ms, enable: 200 ms, disable: 200 ms}
