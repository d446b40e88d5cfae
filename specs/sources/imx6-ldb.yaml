# Figures from Linux 6.12.
format: 1
name: imx6-ldb
description: NXP i.MX6 Quad, Dual and DualLite LVDS display bridge, clocked from PLL5
compatible: ["fsl,imx6q-ldb"]
basis: driver
from: imx-ldb.c
links: [1, 2]
mappings: [vesa-24, jeida-24, jeida-18]
link-clock: {max: 85 MHz}
counts:
  vfront: {min: 2, advice: true, from: ipu-di.c}  # the driver takes what is lacking from the back porch
align: {hactive: 8, from: ipuv3-crtc.c}
clock-tree:
  from: clk-imx6q.c
  pll: {min: 648 MHz, max: 1296 MHz}  # 24 MHz x 27 to 54, with a fraction (clk-pllv3.c)
  divider: [1, 2, 4, 8, 16]
  gives: bit-clock
  rounds: down
