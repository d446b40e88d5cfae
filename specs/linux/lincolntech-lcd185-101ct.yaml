# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "LCD185-101CT"
compatible: "lincolntech,lcd185-101ct"
description: "10.1\" lincolntech,lcd185-101ct from Linux 6.12.122"
basis: driver
resolution: {width: 1920, height: 1200}
general: {active-width: 217 mm, active-height: 136 mm}
lvds:
  links: 2
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:  # the clock and the horizontal figures are per link
  clock:   {typ: 77.5635, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {typ: 1040}
  hfront:  {typ: 64}
  hsync:   {typ: 10}
  hback:   {typ: 6}
  vtotal:  {typ: 1243}
  vfront:  {typ: 19}
  vsync:   {typ: 4}
  vback:   {typ: 20}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 50, unit: ms}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 50, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: fixed
  delays: {prepare: 50 ms, disable: 50 ms}
