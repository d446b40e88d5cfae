# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "PH128800T004-ZZA01"
compatible: "powertip,ph128800t004-zza01"
description: "10.0\" powertip,ph128800t004-zza01 from Linux 7.1-rc4"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 216 mm, active-height: 135 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  hsync-active: high
  vsync-active: high
  de-active: high
timing:
  clock:   {typ: 71.15, unit: MHz}
  refresh: {typ: 60.04, unit: Hz}
  htotal:  {typ: 1440}
  hfront:  {typ: 48}
  hsync:   {typ: 32}
  hback:   {typ: 80}
  vtotal:  {typ: 823}
  vfront:  {typ: 9}
  vsync:   {typ: 8}
  vback:   {typ: 6}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 200, unit: ms, basis: assumed}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 7.1-rc4, panel-simple.c"
  mode: fixed
  flags: [PHSYNC, PVSYNC]
