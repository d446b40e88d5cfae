# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "AA070MC01-CA1"
compatible: "mitsubishi,aa070mc01-ca1"
description: "7.0\" mitsubishi,aa070mc01-ca1 from Linux 6.12.122"
basis: driver
resolution: {width: 800, height: 480}
general: {active-width: 152 mm, active-height: 91 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  hsync-active: low
  vsync-active: low
  de-active: high
timing:
  clock:   {typ: 30.4, unit: MHz}
  refresh: {typ: 59.8, unit: Hz}
  htotal:  {typ: 961}
  hfront:  {typ: 0}
  hsync:   {typ: 1}
  hback:   {typ: 160}
  vtotal:  {typ: 529}
  vfront:  {typ: 0}
  vsync:   {typ: 49}
  vback:   {typ: 0}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 200, unit: ms}
    backlight-to-signal-off: {min: 400, unit: ms}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 200, unit: ms}
driver:
  source: "Linux 6.12.122, panel-simple.c"
  mode: fixed
  flags: [NHSYNC, NVSYNC]
  delays: {enable: 200 ms, disable: 400 ms, unprepare: 200 ms}
