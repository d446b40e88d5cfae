# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G070ACE-LH3"
compatible: "innolux,g070ace-lh3"
description: "7.0\" innolux,g070ace-lh3 from Linux 6.12.122"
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
  clock:   {min: 25.2, typ: 25.4, max: 35.7, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {min: 860, typ: 864, max: 974}
  hfront:  {min: 30, typ: 32, max: 87}
  hsync:   {typ: 1}
  hback:   {min: 29, typ: 31, max: 86}
  vtotal:  {min: 488, typ: 490, max: 611}
  vfront:  {min: 4, typ: 5, max: 65}
  vsync:   {typ: 1}
  vback:   {min: 3, typ: 4, max: 65}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 10, unit: ms}
    signal-to-backlight: {min: 450, unit: ms}
    backlight-to-signal-off: {min: 200, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 510, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  flags: [DE_HIGH]
  delays: {prepare: 10 ms, enable: 450 ms, disable: 200 ms, unprepare: 510 ms}
