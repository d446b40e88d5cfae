# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "AM-1280800N3TZQW-T00H"
compatible: "ampire,am-1280800n3tzqw-t00h"
description: "10.1\" ampire,am-1280800n3tzqw-t00h from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 136 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
  hsync-active: high
  vsync-active: high
  de-active: high
timing:
  clock:   {typ: 71.1, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {typ: 1440}
  hfront:  {typ: 40}
  hsync:   {typ: 80}
  hback:   {typ: 40}
  vtotal:  {typ: 823}
  vfront:  {typ: 3}
  vsync:   {typ: 10}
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
  flags: [PHSYNC, PVSYNC]
