# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "RK101II01D-CT"
compatible: "rocktech,rk101ii01d-ct"
description: "10.1\" rocktech,rk101ii01d-ct from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 136 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {typ: 71.1, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {typ: 1440}
  hfront:  {typ: 48}
  hsync:   {typ: 32}
  hback:   {typ: 80}
  vtotal:  {typ: 823}
  vfront:  {typ: 2}
  vsync:   {typ: 5}
  vback:   {typ: 16}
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
