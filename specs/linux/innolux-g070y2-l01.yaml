# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G070Y2-L01"
compatible: "innolux,g070y2-l01"
description: "7.0\" innolux,g070y2-l01 from Linux 6.12.122"
basis: driver
resolution: {width: 800, height: 480}
general: {active-width: 152 mm, active-height: 91 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 28, typ: 29.5, max: 32, unit: MHz}
  refresh: {typ: 59.53, unit: Hz}
  htotal:  {min: 933, typ: 993, max: 1093}
  hfront:  {min: 61, typ: 91, max: 141}
  hsync:   {typ: 12}
  hback:   {min: 60, typ: 90, max: 140}
  vtotal:  {min: 490, typ: 499, max: 540}
  vfront:  {min: 4, typ: 9, max: 30}
  vsync:   {typ: 2}
  vback:   {min: 4, typ: 8, max: 28}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 10, unit: ms}
    signal-to-backlight: {min: 100, unit: ms}
    backlight-to-signal-off: {min: 100, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 800, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  flags: [DE_HIGH]
  delays: {prepare: 10 ms, enable: 100 ms, disable: 100 ms, unprepare: 800 ms}
