# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "N156BGE-L21"
compatible: "innolux,n156bge-l21"
description: "15.5\" innolux,n156bge-l21 from Linux 6.12.122"
basis: driver
resolution: {width: 1366, height: 768}
general: {active-width: 344 mm, active-height: 193 mm}
lvds:
  links: 1
  mapping: jeida-18
  bpc: 6
  de-active: high
timing:
  clock:   {typ: 69.3, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {typ: 1466}
  hfront:  {typ: 16}
  hsync:   {typ: 34}
  hback:   {typ: 50}
  vtotal:  {typ: 788}
  vfront:  {typ: 2}
  vsync:   {typ: 6}
  vback:   {typ: 12}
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
