# Figures from Linux 6.12. The driver sets no limit on the clock.
format: 1
name: a64-lvds
description: Allwinner A64 LCD controller (TCON0) on LVDS
compatible: ["allwinner,sun50i-a64-tcon-lcd"]
basis: driver
from: sun4i_tcon.c
links: [1]
mappings: [vesa-24, jeida-18]  # the driver never selects JEIDA
counts:
  hactive: {max: 4096, from: sun4i_tcon.h}
  vactive: {max: 4096, from: sun4i_tcon.h}
  htotal: {max: 8192, from: sun4i_tcon.h}
  vtotal: {max: 4095, from: sun4i_tcon.h}
# No clock tree: the clock comes through two PLLs in a row, the first of which HDMI shares (ccu-sun50i-a64.c),
# so only the board's clk_summary shows what comes out.
