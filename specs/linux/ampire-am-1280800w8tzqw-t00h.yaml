# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "AM-1280800W8TZQW-T00H"
compatible: "ampire,am-1280800w8tzqw-t00h"
description: "10.1\" ampire,am-1280800w8tzqw-t00h from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 136 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {typ: 72.4, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {typ: 1440}
  hfront:  {typ: 40}
  hsync:   {typ: 80}
  hback:   {typ: 40}
  vtotal:  {typ: 838}
  vfront:  {typ: 10}
  vsync:   {typ: 18}
  vback:   {typ: 10}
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
