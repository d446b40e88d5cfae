# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "P238HAN01"
compatible: "auo,p238han01"
description: "23.8\" auo,p238han01 from Linux 7.1-rc4"
basis: driver
resolution: {width: 1920, height: 1080}
general: {active-width: 527 mm, active-height: 296 mm}
lvds:
  links: 2
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
timing:  # the clock and the horizontal figures are per link
  clock:   {min: 53.7, typ: 71.2, max: 90, unit: MHz}
  refresh: {typ: 60.01, unit: Hz}
  htotal:  {min: 1000, typ: 1050, max: 1678}
  hfront:  {min: 15, typ: 35, max: 325}
  hsync:   {min: 10, typ: 20, max: 68}
  hback:   {min: 15, typ: 35, max: 325}
  vtotal:  {min: 1094, typ: 1130, max: 1836}
  vfront:  {min: 5, typ: 19, max: 318}
  vsync:   {min: 4, typ: 12, max: 120}
  vback:   {min: 5, typ: 19, max: 318}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 200, unit: ms, basis: assumed}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 7.1-rc4, panel-simple.c"
  mode: ranges
