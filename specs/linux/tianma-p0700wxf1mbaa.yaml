# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "P0700WXF1MBAA"
compatible: "tianma,p0700wxf1mbaa"
description: "7.0\" tianma,p0700wxf1mbaa from Linux 7.1-rc4"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 150 mm, active-height: 94 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 68.4, typ: 71.9, max: 78.1, unit: MHz}
  refresh: {typ: 59.97, unit: Hz}
  htotal:  {min: 1416, typ: 1424, max: 1444}
  hfront:  {min: 130, typ: 138, max: 158}
  hsync:   {typ: 1}
  hback:   {typ: 5}
  vtotal:  {min: 805, typ: 842, max: 901}
  vfront:  {min: 2, typ: 39, max: 98}
  vsync:   {typ: 1}
  vback:   {typ: 2}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 18, unit: ms}
    signal-to-backlight: {min: 152, unit: ms}
    backlight-to-signal-off: {min: 152, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 120, unit: ms}
driver:
  source: "Linux 7.1-rc4, panel-simple.c"
  mode: ranges
  flags: [DE_HIGH]
  delays: {prepare: 18 ms, enable: 152 ms, disable: 152 ms, unprepare: 120 ms}
