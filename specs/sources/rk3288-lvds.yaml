# Figures from Linux 6.12. The driver sets no limit on the clock.
format: 1
name: rk3288-lvds
description: Rockchip RK3288 LVDS
compatible: ["rockchip,rk3288-lvds"]
basis: driver
from: rockchip_lvds.c
links: [1, 2]
mappings: [vesa-24, jeida-24, jeida-18]
counts:
  hactive: {max: 3840, from: rockchip_vop_reg.c}
  htotal: {max: 8191, from: rockchip_vop_reg.c}
  vtotal: {max: 8191, from: rockchip_vop_reg.c}
clock-tree:
  from: clk-rk3288.c
  pll: {rates: [400 MHz, 500 MHz, 594 MHz]}  # CPLL, NPLL and GPLL, as rk3288.dtsi sets them
  divider: {min: 1, max: 256}
  gives: pixel-clock
  rounds: down
devicetree:
  outputs: [lvds_panel_out]
  overlay: |
    &vopb {
      status = "okay";
    };

    &vopb_mmu {
      status = "okay";
    };

    &lvds {
      /* The binding also wants the board's avdd1v0-supply, avdd1v8-supply and avdd3v3-supply. */
      rockchip,output = "lvds";
      status = "okay";
    };

    &lvds_out {
      lvds_panel_out: endpoint {
        remote-endpoint = <&${panel_in}>;
      };
    };
  second-link: |
    /* The one endpoint stands for both links. */
    &lvds {
      rockchip,output = "duallvds";
    };
