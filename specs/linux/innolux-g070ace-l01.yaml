# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G070ACE-L01"
compatible: "innolux,g070ace-l01"
description: "7.0\" innolux,g070ace-l01 from Linux 6.12.122"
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
  clock:   {min: 25.2, typ: 35, max: 35.7, unit: MHz}
  refresh: {typ: 81.41, unit: Hz}
  htotal:  {min: 861, typ: 865, max: 975}
  hfront:  {min: 30, typ: 32, max: 87}
  hsync:   {typ: 1}
  hback:   {min: 30, typ: 32, max: 87}
  vtotal:  {min: 497, typ: 497, max: 500}
  vfront:  {typ: 3}
  vsync:   {min: 1, typ: 1, max: 4}
  vback:   {typ: 13}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 10, unit: ms}
    signal-to-backlight: {min: 50, unit: ms}
    backlight-to-signal-off: {min: 50, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 500, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  flags: [DE_HIGH]
  delays: {prepare: 10 ms, enable: 50 ms, disable: 50 ms, unprepare: 500 ms}
