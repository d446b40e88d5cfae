# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "ETML1010G3DRA"
compatible: "edt,etml1010g3dra"
description: "10.0\" edt,etml1010g3dra from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 216 mm, active-height: 135 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
  hsync-active: low
  vsync-active: low
  de-active: high
timing:
  clock:   {min: 66.3, typ: 72.4, max: 78.9, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {min: 1380, typ: 1440, max: 1500}
  hfront:  {min: 12, typ: 72, max: 132}
  hsync:   {typ: 2}
  hback:   {typ: 86}
  vtotal:  {min: 824, typ: 838, max: 872}
  vfront:  {min: 1, typ: 15, max: 49}
  vsync:   {typ: 2}
  vback:   {typ: 21}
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
  mode: ranges
  flags: [VSYNC_LOW, HSYNC_LOW, DE_HIGH]
