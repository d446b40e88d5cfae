# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "NL192108AC18-02D"
compatible: "nlt,nl192108ac18-02d"
description: "15.5\" nlt,nl192108ac18-02d from Linux 6.12.122"
basis: driver
resolution: {width: 1920, height: 1080}
general: {active-width: 344 mm, active-height: 194 mm}
lvds:
  links: 2
  mapping: vesa-24
  bpc: 8
timing:  # the clock and the horizontal figures are per link
  clock:   {min: 65, typ: 74.175, max: 81.5, unit: MHz}
  refresh: {typ: 59.94, unit: Hz}
  htotal:  {min: 1075, typ: 1100, max: 1100}
  hfront:  {min: 40, typ: 50, max: 50}
  hsync:   {min: 25, typ: 30, max: 30}
  hback:   {min: 50, typ: 60, max: 60}
  vtotal:  {min: 1100, typ: 1125, max: 1125}
  vfront:  {min: 12, typ: 30, max: 30}
  vsync:   {min: 4, typ: 5, max: 5}
  vback:   {min: 4, typ: 10, max: 10}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 200, unit: ms, basis: assumed}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 500, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
  delays: {unprepare: 500 ms}
