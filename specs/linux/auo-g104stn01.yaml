# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "G104STN01"
compatible: "auo,g104stn01"
description: "10.4\" auo,g104stn01 from Linux 6.12.122"
basis: driver
resolution: {width: 800, height: 600}
general: {active-width: 211 mm, active-height: 158 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
timing:
  clock:   {typ: 40, unit: MHz}
  refresh: {typ: 60.32, unit: Hz}
  htotal:  {typ: 1056}
  hfront:  {typ: 40}
  hsync:   {typ: 88}
  hback:   {typ: 128}
  vtotal:  {typ: 628}
  vfront:  {typ: 1}
  vsync:   {typ: 23}
  vback:   {typ: 4}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 200, unit: ms, basis: assumed}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: fixed
