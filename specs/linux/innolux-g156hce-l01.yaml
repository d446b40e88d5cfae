# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G156HCE-L01"
compatible: "innolux,g156hce-l01"
description: "15.5\" innolux,g156hce-l01 from Linux 6.12.122"
basis: driver
resolution: {width: 1920, height: 1080}
general: {active-width: 344 mm, active-height: 194 mm}
lvds:
  links: 2
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:  # the clock and the horizontal figures are per link
  clock:   {min: 60, typ: 70.93, max: 75, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {min: 1050, typ: 1065, max: 1075}
  hfront:  {min: 40, typ: 45, max: 50}
  hsync:   {min: 10, typ: 15, max: 15}
  hback:   {min: 40, typ: 45, max: 50}
  vtotal:  {min: 1090, typ: 1110, max: 1130}
  vfront:  {min: 3, typ: 10, max: 20}
  vsync:   {min: 4, typ: 10, max: 10}
  vback:   {min: 3, typ: 10, max: 20}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 1, unit: ms}
    signal-to-backlight: {min: 450, unit: ms}
    backlight-to-signal-off: {min: 200, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 10, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  delays: {prepare: 1 ms, enable: 450 ms, disable: 200 ms, unprepare: 10 ms}
