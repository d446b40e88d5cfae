# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "YTC700TLAG-05-201C"
compatible: "yes-optoelectronics,ytc700tlag-05-201c"
description: "7.0\" yes-optoelectronics,ytc700tlag-05-201c from Linux 6.12.122"
basis: driver
resolution: {width: 1024, height: 600}
general: {active-width: 154 mm, active-height: 90 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
  hsync-active: high
  vsync-active: high
  de-active: high
timing:
  clock:   {typ: 51.2, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {typ: 1344}
  hfront:  {typ: 100}
  hsync:   {typ: 100}
  hback:   {typ: 120}
  vtotal:  {typ: 635}
  vfront:  {typ: 10}
  vsync:   {typ: 10}
  vback:   {typ: 15}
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
