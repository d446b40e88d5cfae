# Figures from Linux 6.12. The driver sets no limit on the clock.
format: 1
name: a83t-lvds
description: Allwinner A83T LCD controller (TCON0) on LVDS
compatible: ["allwinner,sun8i-a83t-tcon-lcd"]
basis: driver
from: sun4i_tcon.c
links: [1]
mappings: [vesa-24, jeida-18]  # the driver never selects JEIDA
counts:
  hactive: {max: 4096, from: sun4i_tcon.h}
  vactive: {max: 4096, from: sun4i_tcon.h}
  htotal: {max: 8192, from: sun4i_tcon.h}
  vtotal: {max: 4095, from: sun4i_tcon.h}
clock-tree:
  from: ccu-sun8i-a83t.c
  pll: {reference: 24 MHz, pre-divider: [1, 2], multiplier: {min: 12, max: 255}}
  divider: [1, 2, 4, 8]
  gives: bit-clock
  rounds: down
devicetree:
  outputs: [tcon0_panel_out]
  overlay: |
    &de {
      status = "okay";
    };

    &tcon0 {
      pinctrl-names = "default";
      pinctrl-0 = <&lcd_lvds_pins>;
      status = "okay";
    };

    &tcon0_out {
      tcon0_panel_out: endpoint {
        remote-endpoint = <&${panel_in}>;
      };
    };
