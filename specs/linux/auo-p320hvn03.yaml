# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "P320HVN03"
compatible: "auo,p320hvn03"
description: "31.5\" auo,p320hvn03 from Linux 6.12.122"
basis: driver
resolution: {width: 1920, height: 1080}
general: {active-width: 698 mm, active-height: 393 mm}
lvds:
  links: 2
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
timing:  # the clock and the horizontal figures are per link
  clock:   {min: 53, typ: 74.25, max: 82, unit: MHz}
  refresh: {typ: 64.08, unit: Hz}
  htotal:  {min: 995, typ: 1030, max: 1142.5}
  hfront:  {min: 12.5, typ: 25, max: 65}
  hsync:   {min: 10, typ: 20, max: 52.5}
  hback:   {min: 12.5, typ: 25, max: 65}
  vtotal:  {min: 1100, typ: 1125, max: 1480}
  vfront:  {min: 8, typ: 17, max: 150}
  vsync:   {min: 4, typ: 11, max: 100}
  vback:   {min: 8, typ: 17, max: 150}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 1, unit: ms}
    signal-to-backlight: {min: 450, unit: ms}
    backlight-to-signal-off: {min: 200, unit: ms, basis: assumed}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 500, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  delays: {prepare: 1 ms, enable: 450 ms, unprepare: 500 ms}
