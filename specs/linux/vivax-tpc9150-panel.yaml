# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "TPC9150-PANEL"
compatible: "vivax,tpc9150-panel"
description: "9.1\" vivax,tpc9150-panel from Linux 6.12.122"
basis: driver
resolution: {width: 1024, height: 600}
general: {active-width: 200 mm, active-height: 115 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: jeida-18
  bpc: 6
  de-active: high
timing:
  clock:   {typ: 60, unit: MHz}
  refresh: {typ: 70.3, unit: Hz}
  htotal:  {typ: 1344}
  hfront:  {typ: 160}
  hsync:   {typ: 100}
  hback:   {typ: 60}
  vtotal:  {typ: 635}
  vfront:  {typ: 12}
  vsync:   {typ: 10}
  vback:   {typ: 13}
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
