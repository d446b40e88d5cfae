# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "MF-103HIEB0GA0"
compatible: "microtips,mf-103hieb0ga0"
description: "10.3\" microtips,mf-103hieb0ga0 from Linux 6.12.122"
basis: driver
resolution: {width: 1920, height: 720}
general: {active-width: 244 mm, active-height: 92 mm}
lvds:
  links: 2
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:  # the clock and the horizontal figures are per link
  clock:   {typ: 46.6505, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {typ: 1068}
  hfront:  {typ: 36}
  hsync:   {typ: 36}
  hback:   {typ: 36}
  vtotal:  {typ: 728}
  vfront:  {typ: 3}
  vsync:   {typ: 3}
  vback:   {typ: 2}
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
