# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "JT101TM023"
compatible: "jutouch,jt101tm023"
description: "10.1\" jutouch,jt101tm023 from Linux 7.1-rc4"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 136 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  hsync-active: low
  vsync-active: low
  de-active: high
timing:
  clock:   {min: 66.3, typ: 72.4, max: 78.9, unit: MHz}
  refresh: {typ: 59.16, unit: Hz}
  htotal:  {min: 1390, typ: 1450, max: 1548}
  hfront:  {min: 12, typ: 72, max: 132}
  hsync:   {min: 10, typ: 10, max: 48}
  hback:   {typ: 88}
  vtotal:  {min: 829, typ: 844, max: 885}
  vfront:  {min: 1, typ: 15, max: 49}
  vsync:   {min: 5, typ: 6, max: 13}
  vback:   {typ: 23}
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
  flags: [HSYNC_LOW, VSYNC_LOW, DE_HIGH]
  delays: {enable: 50 ms, disable: 50 ms}
