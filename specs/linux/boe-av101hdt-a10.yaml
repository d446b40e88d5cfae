# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "AV101HDT-A10"
compatible: "boe,av101hdt-a10"
description: "10.1\" boe,av101hdt-a10 from Linux 7.1-rc4"
basis: driver
resolution: {width: 1280, height: 720}
general: {active-width: 224 mm, active-height: 126 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  hsync-active: low
  vsync-active: low
  de-active: high
timing:
  clock:   {min: 74.21, typ: 75.33, max: 76.78, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {min: 1330, typ: 1350, max: 1376}
  hfront:  {min: 10, typ: 42, max: 42, printed: {min: 10, typ: 42, max: 33}}
  hsync:   {min: 10, typ: 10, max: 30, printed: {min: 30, typ: 10, max: 30}}
  hback:   {min: 10, typ: 18, max: 33}
  vtotal:  {typ: 930}
  vfront:  {min: 183, typ: 183, max: 200, printed: {min: 200, typ: 183, max: 200}}
  vsync:   {min: 2, typ: 19, max: 19, printed: {min: 2, typ: 19, max: 2}}
  vback:   {typ: 8}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 50, unit: ms}
    backlight-to-signal-off: {min: 50, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 7.1-rc4, panel-simple.c"
  mode: ranges
  flags: [DE_HIGH, HSYNC_LOW, VSYNC_LOW]
  delays: {enable: 50 ms, disable: 50 ms}
errata:
  order.timing.hfront: "In the driver, the typical hfront, 42, is outside 10..33."
  order.timing.hsync: "In the driver, the typical hsync, 10, is outside 30..30."
  order.timing.vfront: "In the driver, the typical vfront, 183, is outside 200..200."
  order.timing.vsync: "In the driver, the typical vsync, 19, is outside 2..2."
